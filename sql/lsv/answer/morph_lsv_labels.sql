-- A label for each morph of a word. A morph with several spellings gets the list of them all, such as
-- `fractur.fracture.fractures`. Any other morph is its own label.
-- Example: SELECT morph_lsv_labels('fracturing')
CREATE MACRO morph_lsv_labels(w) AS (
    SELECT list(coalesce(signature, morph) ORDER BY place)
    FROM (
        SELECT unnest(morphs) AS morph, generate_subscripts(morphs, 1) AS place
        FROM (SELECT morph_lsv_segment(w) AS morphs)
    )
    LEFT JOIN morph__lsv_allomorphs USING (morph)
);
