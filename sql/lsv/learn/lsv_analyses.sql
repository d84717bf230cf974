-- The morpheme analysis of each corpus word, as the Morpho Challenge export writes it.
-- Row: a word.
--   word: the normalised word
--   labels: a label for each of its morphs, as `morph_lsv_labels` gives them
-- Example: FROM lsv_analyses WHERE word = 'fracturing'
CREATE VIEW lsv_analyses AS SELECT word, morph_lsv_labels(vocabulary.word) AS labels FROM vocabulary;
