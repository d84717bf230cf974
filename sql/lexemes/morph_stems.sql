-- The stem of every word that the model holds: the corpus words, the stems themselves, and the corrected words.
-- A correction goes before what was learnt.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
CREATE VIEW morph_stems AS
SELECT word, stem FROM morph_corrected_stems
UNION ALL
SELECT word, stem FROM (FROM morph_known_stems UNION ALL FROM morph_rare_stems) ANTI JOIN morph_corrected_stems USING (word);
