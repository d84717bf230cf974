-- The cluster of every corpus word. It is the one that clustering found, unless the automaton's rules give a rare word another.
-- Row: a corpus word.
--   word: the normalised word
--   cluster: the number of its cluster
CREATE TABLE morph__word_clusters AS
SELECT word, coalesce(by_rules.cluster, clusters_word_classes.cluster) AS cluster
FROM clusters_word_classes
LEFT JOIN automaton_rare_clusters AS by_rules USING (word)
ORDER BY word;
