-- The probability of each cut in one normalised word: the blend of the chains' view and the letter
-- classifier's, adjusted by any annotations. letters.py does the same for the training words.
-- Row: a position in the word.
--   position: the characters before it
--   chain_probability: by the chains
--   letter_probability: by the letters around it
--   probability: the blend
-- Example: FROM morph_cut_odds('walked', [0, 0, 0, 0.9, 0.1]) ORDER BY position
CREATE MACRO morph_cut_odds(w, odds_by_chains) AS TABLE
WITH asked AS MATERIALIZED (
    SELECT w AS word, odds_by_chains AS chain_odds
),

positions AS (
    SELECT
        position,
        chain_odds[position] AS chain_probability,
        '^' || left(word, position) AS left_side,
        substr(word, position + 1) || '$' AS right_side
    FROM (SELECT *, unnest(range(1, length(word))) AS position FROM asked)
),

scored AS (
    SELECT
        position,
        any_value(chain_probability) AS chain_probability,
        1 / (1 + exp(-coalesce(sum(weight::DECIMAL(9, 2)), 0))) AS letter_probability,
        coalesce(sum(adjustment::DECIMAL(9, 2)), 0) AS adjustment
    FROM positions
    CROSS JOIN (FROM morph_cut_windows UNION ALL SELECT 0, 0) AS windows
    LEFT JOIN morph_cut_letters ON letters = right(left_side, windows.before) || '|' || left(right_side, windows.after)
    GROUP BY position
),

blended AS (
    SELECT *, least(greatest($letter_weight * letter_probability + (1 - $letter_weight) * chain_probability, 0.01), 0.99) AS blend
    FROM scored
)

SELECT
    position,
    round(chain_probability::DOUBLE, 2) AS chain_probability,
    round(letter_probability, 2) AS letter_probability,
    round(1 / (1 + (1 - blend) / blend * exp(-adjustment)), 2) AS probability
FROM blended;
