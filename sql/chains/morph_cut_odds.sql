-- The probability of each cut: the blend of the chains' view and the letter classifier's, adjusted by
-- any annotations. letters.py does the same for the training words.
-- `source` names a relation of distinct `word`s and their `chain_odds`.
-- Row: a word of two characters or more.
--   word: the word
--   letter_odds: the probability of a cut after each character but the last, by the letters around it
--   odds: the blend
-- Example: WITH asked AS (SELECT 'walked' AS word, [0, 0, 0, 0.9, 0.1] AS chain_odds) FROM morph_cut_odds('asked')
CREATE MACRO morph_cut_odds(source) AS TABLE
WITH views AS (
    SELECT word, position, chain_odds[position] AS by_chains, unnest(morph_letter_views(word, position)) AS letters
    FROM (SELECT word, chain_odds, unnest(range(1, length(word))) AS position FROM query_table(source))
),

scored AS (
    SELECT
        word, position, any_value(by_chains) AS by_chains,
        1 / (1 + exp(-coalesce(sum(weight), 0)::DOUBLE)) AS by_letters,
        coalesce(sum(adjustment), 0)::DOUBLE AS adjustment
    FROM views
    LEFT JOIN morph_cut_letters USING (letters)
    GROUP BY word, position
),

blended AS (
    SELECT *, least(greatest($letter_weight * by_letters + (1 - $letter_weight) * by_chains, 0.01), 0.99) AS blend
    FROM scored
)

SELECT
    word,
    list(round(by_letters, 2) ORDER BY position) AS letter_odds,
    list(round(1 / (1 + (1 - blend) / blend * exp(-adjustment)), 2) ORDER BY position) AS odds
FROM blended
GROUP BY word;
