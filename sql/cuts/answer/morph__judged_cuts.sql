-- The final probability of each cut. `source` names the rows of `morph__cut_evidence`.
-- Row: a word that has a row in `source`.
--   word: the word, as the chains see it (see `morph__inward`)
--   probabilities: the probability of a cut after each character but the last
-- Example: WITH asked AS (SELECT 'walked' AS word, 'walk' AS stem, [0, 0, 0, 0.9, 0.1] AS chain_probabilities),
--   evidence AS (FROM morph__cut_evidence('asked')) FROM morph__judged_cuts('evidence')
CREATE MACRO morph__judged_cuts(source) AS TABLE
-- What the user's annotations add to the log odds. If there are none, the EXISTS leaves no row to work on.
WITH taught AS (
    SELECT word, position, sum(weight)::DOUBLE AS adjustment
    FROM (
        SELECT word, position, unnest(morph__letter_views(ahead, 'after') || morph__letter_views(behind, 'before')) AS letters
        FROM query_table(source), morph__many_rows()
        WHERE EXISTS (FROM morph__cut_adjustments)
    )
    JOIN morph__cut_adjustments USING (letters)
    GROUP BY word, position
),

-- The weights were fitted on languages without infixes or doubling, so in a word that has one the chains decide.
inserted AS (
    SELECT DISTINCT word
    FROM query_table(source), morph__insertions
    WHERE chain_probability > $LIKELY_CUT AND morph__ends_insertion(word, position, letters, size, at_start)
),

judged AS (
    SELECT
        weighed.word,
        weighed.position,
        CASE
            WHEN inserted.word IS NOT NULL THEN chain_probability
            WHEN doubted.stem IS NOT NULL AND NOT is_respelt THEN $DOUBT / (1 + exp(-log_odds))
            ELSE 1 / (1 + exp(-log_odds - coalesce(adjustment, 0)))
        END AS probability
    FROM morph__weighed_cuts(source) AS weighed
    LEFT JOIN taught USING (word, position)
    LEFT JOIN inserted ON inserted.word = weighed.word
    LEFT JOIN morph__doubted_cuts AS doubted ON doubted.stem = weighed.stem AND doubted.before = left(weighed.word, weighed.position)
),

-- `alone` has the probability at every position, before its neighbours are considered. A hopeless position has 0.
listed AS (
    SELECT word, list_transform(range(1, length(word)), lambda cut: coalesce(probabilities[list_position(positions, cut)], 0)) AS alone
    FROM (SELECT word, list(position) AS positions, list(probability) AS probabilities FROM judged GROUP BY word)
)

-- Cuts that are one letter apart are often alternatives, as compani|es and companie|s are. Taking both would give
-- compani|e|s, with a morph that neither has. So the weaker one is doubted, unless it is likely enough by itself.
SELECT word, list_transform(alone, lambda own, cut: round(
    CASE WHEN own < $BESIDE_A_CUT AND own < greatest(alone[cut - 1], alone[cut + 1]) THEN $DOUBT * own ELSE own END, 2
)::DOUBLE) AS probabilities
FROM listed;
