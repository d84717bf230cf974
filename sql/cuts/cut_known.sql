-- The cuts of the corpus words that the chains learnt from.
-- Row: a word.
--   word: the normalised word, the right way round
--   form: the word as the chains see it
--   stem: its stem, as the chains see it
--   count: occurrences
--   cuts: the number of characters before each cut in the word
--   form_cuts: the same in the form
--   confidence: how far to trust the cuts
CREATE TEMP TABLE cut_known AS
WITH evidence AS NOT MATERIALIZED (
    FROM cut_known_evidence
),

written AS (
    SELECT morph_mirror(word, is_prefixing) AS word, word AS form, stem, count, morph_mirror_list(coalesce(odds, []), is_prefixing) AS odds, is_prefixing
    FROM cut_words
    SEMI JOIN morph_parents ON form = word AND is_word
    LEFT JOIN morph_cut_odds('evidence') USING (word)
    CROSS JOIN morph_direction
)

SELECT
    word, form, stem, count, cuts,
    list_transform(cuts, lambda cut: CASE WHEN is_prefixing THEN length(word) - cut ELSE cut END) AS form_cuts,
    morph_cut_confidence(odds, cuts) AS confidence
FROM (SELECT *, morph_likely_cuts(word, odds, $cut_threshold) AS cuts FROM written);
