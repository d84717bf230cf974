-- The class of every corpus word: the clusterer's, unless the rules give a rare word another.
-- Row: a corpus word.
--   word: the normalised word
--   cluster: its class
CREATE TABLE morph__word_clusters AS
SELECT word, coalesce(by_rules.cluster, clusters_word_classes.cluster) AS cluster
FROM clusters_word_classes
LEFT JOIN automaton_rare_clusters AS by_rules USING (word)
ORDER BY word;
