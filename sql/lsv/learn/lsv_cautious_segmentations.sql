-- The frequent words as the cautious trie cuts them.
-- Row: a word.
--   word: the word
--   morphs: its morphs so far
CREATE TABLE lsv_cautious_segmentations AS
WITH nodes AS (FROM morph__lsv_cautious_trie),

seeded AS (
    SELECT word, coalesce(morphs, [word]) AS morphs
    FROM vocabulary
    LEFT JOIN morph__lsv_seeds USING (word)
    WHERE rank <= $lsv_training_words OR morphs IS NOT NULL
)

SELECT word, morph__lsv_classify(seeded.morphs, 'nodes') AS morphs FROM seeded ORDER BY word;
