-- The lemmas that may differ from their stems. A correction goes before what was learnt.
-- Row: a stem.
--   stem: the stem
--   lemma: the word to show for it
CREATE VIEW morph_lemmas AS
FROM morph_corrected_lemmas
UNION ALL
FROM morph_learnt_lemmas ANTI JOIN morph_corrected_lemmas USING (stem);
