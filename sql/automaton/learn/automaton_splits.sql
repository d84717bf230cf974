-- The automaton's words, each taken apart in every way.
-- Row: a word as a stem and one affix.
--   id: the word
--   cluster: its cluster
--   kind: prefix or suffix
--   stem: what is left without the affix
--   affix: the affix, which may be empty
CREATE TEMP TABLE automaton_splits AS
FROM (SELECT id, cluster, unnest(morph__automaton_affix_splits(word), recursive := true) FROM automaton_words)
-- Splits where no cut may stand are dropped here. An unseen word is cut only at these affixes and stems, so it does not
-- need the check again.
WHERE morph__may_cut(if(kind = 'suffix', affix, stem));
