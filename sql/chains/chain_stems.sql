-- The stem of each parent: inflections are stripped until none is left.
-- Row: a form.
--   form: the string
--   stem: its stem
CREATE TEMP TABLE chain_stems AS
WITH RECURSIVE known AS (
    SELECT form AS word, odds FROM chain_cut_odds
),

-- A training word's own link has weighed all the evidence for its parent's spelling: flies is fly, not flie.
linked AS (
    SELECT form AS word, cut, step.parent
    FROM morph_links
    JOIN chain_steps AS step USING (form)
    SEMI JOIN morph_inflectional_affixes AS inflection ON inflection.kind = 'suffix' AND affix = substr(form, cut + 1)
    WHERE morph_links.kind = 'suffix' AND is_word AND step.parent <> left(form, cut) AND probability > 0.8
),

steps AS MATERIALIZED (
    SELECT word AS form, coalesce(irregular.base, linked.parent, regular.base) AS base
    FROM morph_uninflect('known') AS regular
    LEFT JOIN linked USING (word)
    FULL JOIN morph_irregular_forms AS irregular USING (word)
),

walks AS (
    SELECT form, [form] AS path FROM chain_cut_odds
    UNION ALL
    SELECT walks.form, list_append(path, base)
    FROM walks
    JOIN steps ON steps.form = path[-1]
    WHERE NOT list_contains(path[:-2], path[-1])
)

-- Respelling can lead in a circle (chyby, chyba, chyby); all its members then take the same one.
SELECT form, list_min(path[list_position(path, path[-1]):]) AS stem
FROM (SELECT form, arg_max(path, len(path)) AS path FROM walks GROUP BY form);
