-- The frequent words as both tries cut them. All other words are cut when they are asked for.
-- Row: a word.
--   word: the word
--   morphs: its morphs
CREATE TABLE morph__lsv_words AS
WITH nodes AS (FROM morph__lsv_plain_trie)

SELECT word, morph__lsv_classify(cautious.morphs, 'nodes') AS morphs
FROM lsv_cautious_segmentations AS cautious
ORDER BY word;
