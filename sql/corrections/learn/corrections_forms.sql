-- The corrected words and their known forms, with what was given and what was learnt about each.
-- Row: a word.
--   is_moved: whether it has left its learnt group, or had none
--   given, is_corrected: as `morphs` and `is_corrected` in `corrections_given`
--   morphs, chain: as they were learnt. A word outside the corpus is taken whole
CREATE TEMP TABLE corrections_forms AS
SELECT
    word, own.stem, follows, own.stem IS DISTINCT FROM grouped.stem AS is_moved,
    given.morphs AS given, coalesce(is_corrected, false) AS is_corrected,
    coalesce(learnt.morphs, [word]) AS morphs, coalesce(chain, [word]) AS chain
FROM morph__lexicon AS own
LEFT JOIN morph__groups AS grouped USING (word)
LEFT JOIN corrections_learnt AS learnt USING (word)
LEFT JOIN corrections_given AS given USING (word)
WHERE follows IS NOT NULL;
