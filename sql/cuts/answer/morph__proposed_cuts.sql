-- Where the chains would cut normalised words, seen or unseen. `source` names a relation of distinct `word`s.
-- Row: a word, with the columns of `morph__cuts_by_chains`.
-- Example: WITH asked AS (SELECT 'walked' AS word) FROM morph__proposed_cuts('asked')
CREATE MACRO morph__proposed_cuts(source) AS TABLE
WITH stemmed AS (
    FROM morph__unseen_stems(source)
)

SELECT written, word, stem, coalesce(known.chain_probabilities, unseen.chain_probabilities) AS chain_probabilities
FROM morph__cuts_by_chains('stemmed') AS unseen
LEFT JOIN morph__parents AS known ON known.form = word AND known.is_word;
