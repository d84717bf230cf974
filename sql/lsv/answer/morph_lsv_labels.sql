-- A word's morphemes: each morph as the signature of its allomorphs, or as itself if it has none.
-- Example: SELECT morph_lsv_labels('fracturing')
CREATE MACRO morph_lsv_labels(w) AS (
    SELECT list(coalesce(signature, morph) ORDER BY place)
    FROM (
        SELECT unnest(morphs) AS morph, generate_subscripts(morphs, 1) AS place
        FROM (SELECT morph_lsv_segment(w) AS morphs)
    )
    LEFT JOIN morph__lsv_allomorphs USING (morph)
);
