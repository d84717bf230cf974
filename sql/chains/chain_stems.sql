-- The stem of each parent: inflections are stripped until none is left.
-- Row: a form.
--   form: the string
--   stem: its stem
CREATE TEMP TABLE chain_stems AS
WITH RECURSIVE known AS (
    SELECT form AS word, odds FROM chain_cut_odds
),

steps AS MATERIALIZED (
    SELECT word AS form, coalesce(irregular.base, regular.base) AS base
    FROM morph_uninflect('known') AS regular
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
