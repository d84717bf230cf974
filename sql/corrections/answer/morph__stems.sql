-- The stem of every word that the model holds: the corpus words, the stems themselves, and the corrected words.
-- A correction overrides what was learnt.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
CREATE VIEW morph__stems AS
SELECT word, stem FROM morph__corrected_stems
UNION ALL
SELECT word, stem FROM (FROM morph__known_stems UNION ALL FROM morph__rare_stems) ANTI JOIN morph__corrected_stems USING (word);
