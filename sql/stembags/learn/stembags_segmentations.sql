-- The best decomposition of each word of the corpus.
-- Row: a word.
--   word: the word
--   method: `stembags`
--   morphs: its stem and, unless it stays whole, one suffix
CREATE TABLE stembags_segmentations AS
SELECT word, 'stembags' AS method, morph_stembags_segment(word) AS morphs
FROM vocabulary
ORDER BY rank;
