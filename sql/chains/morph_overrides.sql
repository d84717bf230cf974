-- The morphs that the user has given single words. A correction goes before an annotation.
-- Row: a word.
--   word: the normalised word
--   morphs: its morphs, or NULL to keep the learnt ones
CREATE VIEW morph_overrides AS
SELECT word, coalesce(corrected.morphs, annotated.morphs) AS morphs
FROM morph_corrections AS corrected
FULL JOIN morph_annotated AS annotated USING (word);
