-- What `morph_explain` says of each affix.
-- Row: an affix.
--   affix: its letters, or which letters are doubled
--   kind: prefix, suffix, infix or reduplication
--   fact: such as `-ing is a suffix of 5059 words`
CREATE VIEW morph__affix_facts AS
SELECT affix, kind, concat_ws(
    ' ', morph__affix_name(affix, kind), CASE WHEN kind = 'infix' THEN 'is an' ELSE 'is a' END, kind,
    'of', types, CASE WHEN types = 1 THEN 'word' ELSE 'words' END
) AS fact
FROM morph__affix_words;
