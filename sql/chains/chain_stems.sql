-- The stem of each parent: inflections are stripped until none is left.
-- Row: a form.
--   form: the string
--   stem: its stem
CREATE TEMP TABLE chain_stems AS
WITH RECURSIVE steps AS MATERIALIZED (
    SELECT known.form, coalesce(irregular.base, step.base) AS base
    FROM chain_cut_odds AS known
    CROSS JOIN morph_uninflect(known.form, known.odds) AS step
    LEFT JOIN morph_irregular_forms AS irregular ON irregular.word = known.form
    WHERE coalesce(irregular.base, step.base) <> known.form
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
