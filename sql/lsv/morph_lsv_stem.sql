-- A word up to the end of its longest morph, the first of them at a tie: un-kind-ly gives unkind.
-- Example: SELECT morph_lsv_stem('unkindly')
CREATE MACRO morph_lsv_stem(w) AS (
    SELECT array_to_string(morphs[:list_position(sizes, list_max(sizes))], '')
    FROM (
        SELECT morphs, list_transform(morphs, lambda morph: length(morph)) AS sizes
        FROM (SELECT morph_lsv_segment(w) AS morphs)
    )
);
