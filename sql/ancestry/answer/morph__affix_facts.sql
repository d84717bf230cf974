-- What `morph_explain` says of each affix. It is looked up as the chains see the affix (see `morph__inward`).
-- Row: an affix.
--   affix: its letters or its name, as the chains see it
--   kind: its kind, as the chains see it; to them the Swahili prefix ka- is the suffix ak
--   fact: such as `-ing is a suffix of 5059 words`
CREATE VIEW morph__affix_facts AS
SELECT
    CASE WHEN counted.kind IN ('prefix', 'suffix') THEN morph__inward(counted.affix, is_prefixing, syllables) ELSE counted.affix END AS affix,
    CASE WHEN is_prefixing AND counted.kind = 'prefix' THEN 'suffix' WHEN is_prefixing AND counted.kind = 'suffix' THEN 'prefix' ELSE counted.kind END AS kind,
    concat_ws(
        ' ', morph__affix_name(counted.affix, counted.kind), CASE WHEN counted.kind = 'infix' THEN 'is an' ELSE 'is a' END, counted.kind,
        'of', types, CASE WHEN types = 1 THEN 'word' ELSE 'words' END
    ) AS fact
FROM morph__affix_words AS counted, morph__direction;
