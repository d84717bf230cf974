-- Every word that the model holds.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
--   lemma: its lemma
CREATE VIEW morph__stems AS SELECT word, stem, lemma FROM morph__lexicon UNION ALL FROM morph__rare_stems;
