-- The automaton's words, each taken apart in every way.
-- Row: a word as a stem and one affix.
--   id: the word
--   cluster: its class
--   kind: prefix or suffix
--   stem: what is left without the affix
--   affix: the affix, which may be empty
CREATE TEMP TABLE automaton_splits AS
FROM (SELECT id, cluster, unnest(morph__automaton_affix_splits(word), recursive := true) FROM automaton_words)
-- An unseen word is cut only at these affixes and stems, so it needs no check of its own.
WHERE morph__may_cut(if(kind = 'suffix', affix, stem));
