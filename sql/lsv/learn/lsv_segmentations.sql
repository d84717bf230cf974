-- How the method cuts each corpus word.
-- Row: a word.
--   word: the normalised word
--   method: lsv
--   morphs: its morphs, which spell it
-- Example: FROM lsv_segmentations WHERE word = 'clearly'
CREATE VIEW lsv_segmentations AS
SELECT word, 'lsv' AS method, morphs FROM morph__lsv_words
UNION ALL
SELECT word, 'lsv', morph_lsv_segment(rare.word)
FROM (FROM vocabulary ANTI JOIN morph__lsv_words USING (word)) AS rare;
