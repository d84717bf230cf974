-- The cuts that are made, in the word as it is written. This is the way out of the chains' view of a word, and
-- `morph__turned` is the way in. `source` names a relation of distinct `word`s as the chains see them, each with
-- its `written` form, and `evidence` names their rows of `morph__cut_evidence`.
-- Row: a word.
--   word: the word as it is written
--   cuts: the number of characters before each cut
--   form_cuts: the same as the chains see the word
--   confidence: how far to trust the cuts
-- Example: WITH asked AS (SELECT 'walked' AS word, word AS written, 'walk' AS stem, [0, 0, 0, 0.9, 0.1] AS chain_probabilities),
--   evidence AS (FROM morph__cut_evidence('asked')) FROM morph__made_cuts('asked', 'evidence')
CREATE MACRO morph__made_cuts(source, evidence) AS TABLE
WITH turned AS (
    SELECT
        written, is_prefixing, syllables, morph__mirror(word, is_prefixing) AS letters,
        morph__mirror_list(coalesce(probabilities, []), is_prefixing) AS probabilities
    FROM query_table(source)
    LEFT JOIN morph__judged_cuts(evidence) USING (word)
    CROSS JOIN morph__direction
)

SELECT
    written AS word,
    morph__sign_cuts(letter_cuts, morph__sign_ends(written, syllables)) AS cuts,
    list_transform(letter_cuts, lambda cut: CASE WHEN is_prefixing THEN length(letters) - cut ELSE cut END) AS form_cuts,
    morph__cut_confidence(probabilities, letter_cuts) AS confidence
FROM (SELECT *, morph__likely_cuts(letters, probabilities, $cut_threshold) AS letter_cuts FROM turned);
