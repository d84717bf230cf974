-- How the method `paradigms` cuts each corpus word.
-- Row: a corpus word.
--   word: the normalised word
--   method: paradigms
--   morphs: its morphs, which spell it
CREATE TABLE paradigms_segmentations AS
SELECT word, 'paradigms' AS method, morph_paradigms_segment(word) AS morphs FROM vocabulary ORDER BY id;
