-- Where the chains would cut normalised words that are not known forms, judged by each word's likeliest parses.
-- `source` names a relation of distinct `word`s, each with its `stem`.
-- Row: a word.
--   written: the word
--   word, stem: the two as the chains see them (see `morph__inward`)
--   chain_probabilities: the probability of a cut after each of those letters but the last
-- Example: WITH asked AS (SELECT 'refinancings' AS word, 'refinance' AS stem) FROM morph__cuts_by_chains('asked')
CREATE MACRO morph__cuts_by_chains(source) AS TABLE
WITH turned AS MATERIALIZED (
    SELECT written, word, stem FROM morph__turned(source)
),

likeliest AS (
    SELECT word, max({'score': score, 'cuts': cuts}, $MOST_PARSES) AS parses FROM morph__parses('turned') GROUP BY word
),

-- `shares` holds the probability of each parse, relative to that of the best one.
weighed AS (
    SELECT word, list_transform(parses, lambda parse: parse.cuts) AS cuts,
        list_transform(parses, lambda parse: exp((parse.score - parses[1].score) / $SCORE_UNIT)) AS shares
    FROM likeliest
)

SELECT
    turned.*,
    list_transform(
        range(length(word) - 1),
        -- A cut's probability is the share of the parses that have its bit in their mask (see `morph__cut_bit`).
        lambda bit: list_dot_product(shares, list_transform(cuts, lambda mask: ((mask >> bit) & 1)::DOUBLE)) / list_sum(shares)
    ) AS chain_probabilities
FROM weighed
JOIN turned USING (word);
