-- The user's name for each given class.
-- Row: a label that some token of the corpus has.
--   cluster: its number in `given_clusters`
--   label: the class as written
-- Example: SELECT word, label FROM clusters JOIN given_labels USING (cluster) LIMIT 10
CREATE TABLE given_labels AS SELECT DISTINCT cluster, label FROM given_words ORDER BY cluster;
