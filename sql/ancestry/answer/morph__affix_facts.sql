-- What `morph_explain` says of each affix.
-- Row: an affix.
--   affix: its letters, or which letters are doubled
--   kind: prefix, suffix, infix or reduplication
--   fact: such as `-ing is a suffix of 5059 words`
CREATE VIEW morph__affix_facts AS
SELECT affix, kind, concat_ws(
    ' ', morph__affix_name(affix, kind), if(kind = 'infix', 'is an', 'is a'), kind, 'of', types, if(types = 1, 'word', 'words')
) AS fact
FROM morph__affix_words;
