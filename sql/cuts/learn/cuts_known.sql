-- The cuts of the corpus words that the chains learnt from.
-- Row: a word.
--   word: the normalised word, the right way round
--   form: the word as the chains see it
--   stem: its stem, as the chains see it
--   count: occurrences
--   cuts: the number of characters before each cut in the word
--   form_cuts: the same in the form
--   confidence: how far to trust the cuts
CREATE TEMP TABLE cuts_known AS
WITH written AS (
    SELECT
        morph__outward(word, is_prefixing, syllables) AS word, word AS form, stem, count,
        morph__mirror_list(coalesce(probabilities, []), is_prefixing) AS probabilities, is_prefixing, syllables
    FROM cuts_words
    -- The filter is in a subquery for the sake of DuckDB 1.4, as `chains_affixes` explains.
    SEMI JOIN (FROM morph__parents WHERE is_word) ON form = word
    LEFT JOIN morph__judged_cuts('cuts_known_evidence') USING (word)
    CROSS JOIN morph__direction
)

SELECT
    word, form, stem, count,
    morph__sign_cuts(letter_cuts, morph__sign_ends(word, syllables)) AS cuts,
    list_transform(letter_cuts, lambda cut: CASE WHEN is_prefixing THEN length(form) - cut ELSE cut END) AS form_cuts,
    morph__cut_confidence(probabilities, letter_cuts) AS confidence
FROM (SELECT *, morph__likely_cuts(morph__mirror(form, is_prefixing), probabilities, $cut_threshold) AS letter_cuts FROM written);
