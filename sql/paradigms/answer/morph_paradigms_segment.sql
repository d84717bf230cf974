-- A word's morphs by the method `paradigms` (the paper's Algorithm 2). Its suffixes are cut off, and then its stem
-- is split if it is a compound: rail|way|s.
-- Example: SELECT morph_paradigms_segment('Railways')
CREATE MACRO morph_paradigms_segment(w) AS (
    WITH suffixed AS (
        SELECT normalised, morph__paradigms_suffix_cuts(normalised) AS suffix_cuts
        FROM (SELECT morph_normalise(w) AS normalised)
    )

    SELECT morph__cut(normalised, list_concat(suffix_cuts, morph__paradigms_compound_cuts(normalised[:suffix_cuts[-1]])))
    FROM suffixed
);
