-- Each frequent morph's most similar morphs, found as similar words are.
-- Row: a morph and one like it.
--   morph: the morph
--   similar_morph: a morph that is used like it
--   shared: the significant co-occurrences they share
-- Example: FROM lsv_similar_morphs WHERE morph = 'ing' ORDER BY shared DESC
CREATE TABLE lsv_similar_morphs AS
WITH morph_text AS (FROM lsv_morph_text),

morph_pairs AS MATERIALIZED (
    SELECT left_id, right_id, count(*) AS count
    FROM (SELECT id AS left_id, lead(id) OVER (PARTITION BY sentence ORDER BY position) AS right_id FROM morph_text)
    WHERE right_id IS NOT NULL
    GROUP BY ALL
),

morph_features AS MATERIALIZED (
    SELECT id, place, other_id AS other, significance FROM lsv_strongest_pairs('morph_text', 'morph_pairs')
)

SELECT one.morph, other.morph AS similar_morph, shared
FROM lsv_most_similar('morph_features') AS pairs
JOIN morph__lsv_morphs AS one ON one.id = pairs.id
JOIN morph__lsv_morphs AS other ON other.id = similar_id
ORDER BY one.id, shared DESC, other.id;
