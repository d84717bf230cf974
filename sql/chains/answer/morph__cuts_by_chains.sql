-- Where the chains would cut normalised words that are not known forms, judged by each word's likeliest parses.
-- `source` names a relation of distinct `word`s.
-- Row: a word.
--   word: the word
--   chain_probabilities: the probability of a cut after each character but the last
--   head: the rightmost known form of the likeliest parse, if it has one
-- Example: WITH asked AS (SELECT 'refinancings' AS word) FROM morph__cuts_by_chains('asked')
CREATE MACRO morph__cuts_by_chains(source) AS TABLE
WITH likeliest AS (
    SELECT word, max({'score': score, 'cuts': cuts, 'head': head}, $MOST_PARSES) AS parses FROM morph__parses(source) GROUP BY word
),

-- `shares` holds the probability of each parse, relative to that of the best one.
weighed AS (
    SELECT word, parses[1].head AS head, list_transform(parses, lambda parse: parse.cuts) AS cuts,
        list_transform(parses, lambda parse: exp((parse.score - parses[1].score) / $SCORE_UNIT)) AS shares
    FROM likeliest
)

SELECT
    word,
    list_transform(
        range(length(word) - 1),
        -- A cut's probability is the share of the parses that have its bit in their mask (see `morph__cut_bit`).
        lambda bit: list_dot_product(shares, list_transform(cuts, lambda mask: ((mask >> bit) & 1)::DOUBLE)) / list_sum(shares)
    ) AS chain_probabilities,
    head
FROM weighed;
