-- The class of every corpus word.
-- Row: a corpus word.
--   word: the normalised word
--   cluster: its class
CREATE TABLE morph_word_clusters AS SELECT word, cluster FROM word_classes ORDER BY word;
