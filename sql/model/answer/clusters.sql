-- The cluster of each word. The words of one cluster occur between similar neighbours, as Monday and Friday do.
-- A word list has one cluster.
-- Row: a corpus word.
--   word: the normalised word
--   cluster: the number of its cluster
--   count: occurrences
-- Example: SELECT cluster, list(word ORDER BY count DESC)[:8] FROM clusters GROUP BY cluster ORDER BY cluster
-- Public.
CREATE VIEW clusters AS SELECT word, cluster, count FROM morph__word_clusters JOIN vocabulary USING (word);
