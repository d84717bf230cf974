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
WITH made AS (
    SELECT word, count, stem, kind, cut, morph_mirror_list(morphs, is_prefixing) AS pieces, is_prefixing
    FROM morph_known
    LEFT JOIN morph_known_stems USING (word)
    CROSS JOIN morph_direction
    JOIN morph_links ON form = morph_mirror(word, is_prefixing)
    WHERE count > 0
),

added AS (
    SELECT word, count, stem, CASE WHEN (made.kind = 'suffix') = is_prefixing THEN 'prefix' ELSE 'suffix' END AS kind,
        CASE WHEN made.kind = 'suffix' THEN pieces[-1] ELSE pieces[1] END AS affix
    FROM made
    WHERE CASE made.kind
        WHEN 'suffix' THEN length(word) - length(pieces[-1]) >= cut
        WHEN 'prefix' THEN length(pieces[1]) = cut
    END
),

groups AS (
    SELECT stem, list(word) AS forms FROM morph_known_stems GROUP BY stem
)

SELECT
    affix,
    kind,
    count(*) AS types,
    list_transform(min((-count, word), 5), lambda example: example[2]) AS examples,
    -- An inflection comes and goes within a group. The -er of worker stays in workers.
    coalesce(avg(list_bool_or(list_transform(forms, lambda form: CASE kind
        WHEN 'suffix' THEN NOT contains(form, right(word, length(affix) + 2))
        ELSE NOT contains(form, left(word, length(affix) + 2))
    END))::INTEGER) > 0.5, false) AS inflectional
FROM added
LEFT JOIN groups USING (stem)
GROUP BY affix, kind
ORDER BY types DESC, kind, affix;
