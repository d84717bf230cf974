-- What the user has said about single words. A correction goes before an annotation.
-- Row: a word.
--   word: the normalised word
--   morphs: its morphs, or NULL to keep the learnt ones
--   stem: its stem, or NULL to keep the learnt one
CREATE VIEW morph_overrides AS
SELECT word, coalesce(corrected.morphs, annotated.morphs) AS morphs, corrected.stem
FROM morph_corrections AS corrected
FULL JOIN morph_annotated AS annotated USING (word);
