-- The cluster that each affix leads to most often: the guess for a word with no known relative.
-- Row: an affix that some arc adds.
--   kind: prefix or suffix
--   affix: the affix
--   cluster: the cluster that its arcs enter with the most support
--   support: that support
CREATE TABLE morph__automaton_affix_clusters AS
SELECT kind, to_affix AS affix, to_cluster AS cluster, sum(support)::INTEGER AS support
FROM morph__automaton_arcs
WHERE to_affix <> ''
GROUP BY kind, to_affix, to_cluster
QUALIFY row_number() OVER (PARTITION BY kind, to_affix ORDER BY sum(support) DESC, to_cluster) = 1
ORDER BY kind, affix;
