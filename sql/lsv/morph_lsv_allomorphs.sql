-- Morphs grouped into morphemes. Each follows the most frequent morph that a valid rule relates it to, so
-- all of a group have the same signature.
-- Row: a morph that has allomorphs.
--   morph: such as fractur
--   signature: its whole group, sorted: `fractur.fracture.fractures`
-- Example: FROM morph_lsv_allomorphs LIMIT 10
CREATE TABLE morph_lsv_allomorphs AS
WITH RECURSIVE
parents AS MATERIALIZED (
    SELECT greatest(one.id, other.id) AS id, min(least(one.id, other.id)) AS parent
    FROM lsv_morph_pairs AS pairs
    SEMI JOIN (FROM lsv_rules WHERE is_valid) USING (rule, place)
    JOIN morph_lsv_morphs AS one ON one.morph = pairs.morph
    JOIN morph_lsv_morphs AS other ON other.morph = variant
    GROUP BY ALL
),

members AS (
    SELECT DISTINCT parent AS head, parent AS id FROM parents WHERE parent NOT IN (SELECT id FROM parents)
    UNION ALL
    SELECT head, parents.id FROM members JOIN parents ON parent = members.id
),

morphemes AS (SELECT list(morph ORDER BY morph) AS morphs FROM members JOIN morph_lsv_morphs USING (id) GROUP BY head)

SELECT unnest(morphs) AS morph, array_to_string(morphs, '.') AS signature FROM morphemes ORDER BY morph;
