-- The automaton's words, each taken apart in every way.
-- Row: a word as a stem and one affix.
--   id: the word
--   cluster: its class
--   kind: prefix or suffix
--   stem: what is left without the affix
--   affix: the affix, which may be empty
CREATE TEMP TABLE automaton_splits AS
SELECT id, cluster, unnest(morph_affix_splits(word), recursive := true) FROM automaton_words;
