-- How many words each affix makes. `affixes` and `morph_explain` both give this count.
-- Row: an affix, as people read it.
--   affix: its letters, or which letters are doubled
--   kind: prefix, suffix, infix or reduplication
--   types: how many distinct words are made by adding it to their parent
CREATE TABLE morph__affix_words AS SELECT affix, kind, count(*) AS types FROM ancestry_affixed GROUP BY ALL ORDER BY affix, kind;
