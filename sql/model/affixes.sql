-- The prefixes and suffixes of the default method.
-- Row: an affix.
--   affix: its letters
--   kind: prefix or suffix
--   types: how many distinct words are made by adding it to their parent
--   examples: the most frequent of them
--   inflectional: whether `morph_stem` strips it
-- Example: FROM affixes ORDER BY types DESC LIMIT 10
-- Public.
CREATE TABLE affixes AS
WITH added AS (
    SELECT word, count, kind, if(kind = 'suffix', morphs[-1], morphs[1]) AS affix
    FROM morph_known
    JOIN morph_links ON form = word
    WHERE count > 0 AND CASE kind
        WHEN 'suffix' THEN length(word) - length(morphs[-1]) >= cut
        WHEN 'prefix' THEN length(morphs[1]) = cut
    END
)

SELECT
    affix,
    kind,
    count(*) AS types,
    list_transform(min((-count, word), 5), lambda example: example[2]) AS examples,
    count(inflection.uses) > 0 AS inflectional
FROM added
LEFT JOIN morph_inflectional_affixes AS inflection USING (affix, kind)
GROUP BY affix, kind
ORDER BY types DESC, kind, affix;
