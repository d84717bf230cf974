-- Every arc that leads from a known word to a longer known word, before any filter.
-- Row: a word, a shorter word and an arc.
--   id: the longer word
--   word: its spelling
--   cluster: its own cluster
--   parent: the shorter word
--   to_cluster: the cluster that the arc proposes for the longer word
--   kind: prefix or suffix
--   from_affix: the parent's affix
--   to_affix: the word's affix
--   rule: the arc's rule
--   weight: the rule's weight
--   probability: the arc's probability
--   edits: the letters that it changes
CREATE TEMP TABLE automaton_proposals AS
SELECT id, word, cluster, source AS parent, to_cluster, kind, from_affix, to_affix, rule, weight, probability, edits
FROM automaton_words
JOIN (SELECT id, kind, stem, affix AS to_affix FROM automaton_splits) USING (id)
JOIN automaton_forms USING (kind, stem, to_affix)
WHERE length(from_affix) < length(to_affix);
