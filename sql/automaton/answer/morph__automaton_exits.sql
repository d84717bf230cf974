-- The ways in which an arc can lead away from each known word. An unseen word finds its relatives here by the stem that
-- they share, as refinancings finds refinancing.
-- Row: a known word, split at an affix that some arc from its cluster takes off.
--   source: the word
--   kind: prefix or suffix
--   stem: the word without the affix
--   from_affix: the affix
--   from_cluster: the word's cluster
CREATE TABLE morph__automaton_exits AS
SELECT automaton_affixed(kind, stem, affix) AS source, kind, stem, affix AS from_affix, cluster AS from_cluster
FROM automaton_splits
WHERE (kind, affix, cluster) IN (SELECT (kind, from_affix, from_cluster) FROM morph__automaton_arcs)
ORDER BY stem, kind, from_affix;
