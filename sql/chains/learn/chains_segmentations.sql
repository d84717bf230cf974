-- How the default method cuts each corpus word.
-- Row: a word.
--   word: the normalised word
--   method: chains
--   morphs: its morphs
CREATE VIEW chains_segmentations AS SELECT word, 'chains' AS method, morphs FROM morph__lexicon;
