-- The affixes of the default method.
-- Row: an affix.
--   affix: its letters; for a reduplication, what is doubled: `first 2 letters` or `whole word`
--   kind: prefix, suffix, infix or reduplication
--   types: how many distinct words are made by adding it to their parent
--   examples: the most frequent of them, among those that are sure to have it
--   inflectional: whether `morph_stem` strips it
-- Example: FROM affixes ORDER BY types DESC LIMIT 10
-- Public.
CREATE TABLE affixes AS
WITH groups AS (
    SELECT stem, list(word) AS forms FROM morph__lexicon GROUP BY stem
)

SELECT
    affix,
    kind,
    any_value(types) AS types,
    list_transform(min((NOT is_typical, -count, word), $AFFIX_EXAMPLES), lambda example: example[3]) AS examples,
    -- An affix is inflectional if most of its words have a form without it, as walked has walk. The -er of worker is
    -- not, since workers keeps it. A prefix or suffix is looked for together with the two letters next to it.
    coalesce(avg(list_bool_or(list_transform(forms, lambda form: CASE kind
        WHEN 'suffix' THEN NOT contains(form, right(word, length(affix) + 2))
        WHEN 'prefix' THEN NOT contains(form, left(word, length(affix) + 2))
        ELSE length(form) < length(word)
    END))::INTEGER) > 0.5, false) AS inflectional
FROM ancestry_affixed
JOIN morph__affix_words USING (affix, kind)
LEFT JOIN morph__lexicon USING (word)
LEFT JOIN groups USING (stem)
GROUP BY affix, kind
ORDER BY types DESC, kind, affix;
