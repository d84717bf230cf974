-- Groups the morphs that are spellings of one morpheme (allomorphs). Two morphs are related if a valid rule of
-- `lsv_rules` leads from one to the other. A morph that is more frequent than all its relatives heads a group.
-- Any other morph joins the most frequent head among its relatives, so no morph is in two groups.
-- Row: a morph that has allomorphs.
--   morph: such as fractur
--   signature: the label of its group, which lists all the members: `fractur.fracture.fractures`
-- Example: FROM morph__lsv_allomorphs LIMIT 10
CREATE TABLE morph__lsv_allomorphs AS
WITH related AS MATERIALIZED (
    SELECT least(one.id, other.id) AS commoner, greatest(one.id, other.id) AS rarer
    FROM lsv_morph_pairs AS pairs
    SEMI JOIN (FROM lsv_rules WHERE is_valid) USING (rule, place)
    JOIN morph__lsv_morphs AS one ON one.morph = pairs.morph
    JOIN morph__lsv_morphs AS other ON other.morph = variant
),

followers AS (
    SELECT min(commoner) AS head, rarer AS id
    FROM related
    WHERE commoner NOT IN (SELECT rarer FROM related)
    GROUP BY rarer
),

members AS (FROM followers UNION SELECT head, head FROM followers),

morphemes AS (
    SELECT list(morph ORDER BY morph) AS morphs FROM members JOIN morph__lsv_morphs USING (id) GROUP BY head
)

SELECT unnest(morphs) AS morph, array_to_string(morphs, '.') AS signature FROM morphemes ORDER BY morph;
