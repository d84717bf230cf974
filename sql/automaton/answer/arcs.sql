-- The automaton: the affix changes that lead from one cluster to another. Every arc has its inverse.
-- Row: one spelling of a rule between two clusters, in one direction.
--   from_cluster: the cluster that the arc leaves
--   to_cluster: the cluster that it enters
--   rule: its rule in `transforms`
--   inverse: whether the arc runs against its rule, as from walked to walk
--   kind: prefix or suffix
--   from_affix: the affix that it takes off
--   to_affix: the affix that it puts on
--   support: the stems found with both affixes, in these clusters
--   probability: the probability that a word of `from_cluster` with `from_affix` has this form in `to_cluster`
-- Example: FROM arcs WHERE NOT inverse ORDER BY support DESC LIMIT 10
-- Public.
CREATE VIEW arcs AS
SELECT from_cluster, to_cluster, rule, inverse, kind, from_affix, to_affix, support, probability
FROM morph__automaton_arcs;
