-- Every form that one arc makes of a known word. It is large, so look a word up by its `kind`, `stem` and `to_affix`.
-- Row: a known word and an arc that leaves it.
--   source: the known word
--   kind: prefix or suffix
--   stem: what the form keeps of the word
--   from_affix: the affix taken off
--   to_affix: the affix put on
--   from_cluster: the known word's cluster
--   to_cluster: the cluster that the arc proposes for the form
--   rule: the arc's rule
--   weight: the rule's weight
--   support: the arc's support
--   probability: the arc's probability
--   edits: the letters that it changes
CREATE VIEW automaton_forms AS
SELECT source, kind, stem, from_affix, to_affix, from_cluster, to_cluster, rule, weight, support, probability, edits
FROM morph__automaton_exits
JOIN morph__automaton_arcs USING (kind, from_cluster, from_affix);
