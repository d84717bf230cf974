-- How likely a cut is at each position, by the chains and by the two letter classifiers. Their mean is a first guess.
-- `source` names a relation of distinct `word`s, each with its `stem` and `chain_probabilities`, all as the chains see
-- them (see `morph__inward`).
-- Row: a position between two letters, unless its guess is so low that a cut there is hopeless.
--   word: the word
--   stem: its stem
--   position: the number of characters before it
--   ahead: the letters that the classifier of what comes after it sees
--   behind: the letters that the classifier of what comes before it sees
--   chain_probability: the chains' probability of a cut
--   chains: the same as log odds
--   letters_after: the log odds by the letters after it
--   letters_before: the log odds by the letters before it
--   guess: the mean of the three log odds
-- Example: WITH asked AS (SELECT 'walked' AS word, 'walk' AS stem, [0, 0, 0, 0.9, 0.1] AS chain_probabilities) FROM morph__guessed_cuts('asked')
CREATE MACRO morph__guessed_cuts(source) AS TABLE
WITH positions AS MATERIALIZED (
    SELECT *, morph__surroundings(word, position, 'after') AS ahead, morph__surroundings(word, position, 'before') AS behind,
        -- The 1e-9 keeps the log odds finite when the probability is 0 or 1.
        morph__bounded(ln((chain_probability + 1e-9) / (1 - chain_probability + 1e-9))) AS chains
    FROM (
        SELECT word, stem, generate_subscripts(chain_probabilities, 1)::INTEGER AS position, round(unnest(chain_probabilities)::DOUBLE, 2) AS chain_probability
        FROM query_table(source)
    ), morph__many_rows()
),

-- Many positions have the same letters around them. Scoring each distinct run once is several times less work.
scored AS MATERIALIZED (
    SELECT side, around, morph__bounded(coalesce(sum(weight), 0)::DOUBLE) AS log_odds
    FROM (
        SELECT side, around, unnest(morph__letter_views(around, side)) AS letters
        FROM (SELECT 'after' AS side, ahead AS around FROM positions UNION SELECT 'before', behind FROM positions)
    )
    LEFT JOIN morph__cut_letters USING (letters)
    GROUP BY side, around
),

-- With a `letter_weight` under 1, the chains' log odds stand in for a part of each classifier's.
heard AS (
    SELECT
        word, stem, position, ahead, behind, chain_probability, chains,
        $letter_weight * by_after.log_odds + (1 - $letter_weight) * chains AS letters_after,
        $letter_weight * by_before.log_odds + (1 - $letter_weight) * chains AS letters_before
    FROM positions
    JOIN scored AS by_after ON by_after.side = 'after' AND by_after.around = ahead
    JOIN scored AS by_before ON by_before.side = 'before' AND by_before.around = behind
)

SELECT *, round((chains + letters_after + letters_before) / 3, 3) AS guess FROM heard WHERE guess > $HOPELESS_GUESS;
