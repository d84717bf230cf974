-- The clusters that the chosen clusterer gave to the corpus words, from their neighbours alone.
-- Row: a corpus word.
--   id: its id in `tokens`
--   word: the normalised word
--   count: occurrences
--   rank: 1 for the most frequent word
--   cluster: its cluster
CREATE VIEW clusters_word_classes AS
SELECT id, word, count, rank, cluster
FROM vocabulary
JOIN query_table($clusterer || '_clusters') USING (id);
