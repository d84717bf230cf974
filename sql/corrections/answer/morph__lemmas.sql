-- The lemmas that may differ from their stems. A correction overrides what was learnt.
-- Row: a stem.
--   stem: the stem
--   lemma: the word to show for it
CREATE VIEW morph__lemmas AS
FROM morph__corrected_lemmas
UNION ALL
FROM morph__judged_lemmas ANTI JOIN morph__corrected_lemmas USING (stem);
