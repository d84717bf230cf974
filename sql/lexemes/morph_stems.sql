-- The stem of every word that the model holds. A correction goes before what was learnt.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
CREATE VIEW morph_stems AS
SELECT word, stem FROM morph_corrections WHERE stem IS NOT NULL
UNION ALL
SELECT word, stem
FROM (FROM morph_known_stems UNION ALL FROM morph_rare_stems)
ANTI JOIN (SELECT word FROM morph_corrections WHERE stem IS NOT NULL) USING (word);
