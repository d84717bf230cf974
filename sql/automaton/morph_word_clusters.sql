-- The class of every corpus word: the clusterer's, unless the rules give a rare word another.
-- Row: a corpus word.
--   word: the normalised word
--   cluster: its class
CREATE TABLE morph_word_clusters AS
SELECT word, coalesce(by_rules.cluster, word_classes.cluster) AS cluster
FROM word_classes
LEFT JOIN automaton_rare_clusters AS by_rules USING (word)
ORDER BY word;
