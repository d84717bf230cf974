-- A word's morphs by the method `paradigms` (Algorithm 2): its suffixes come off, then the stem is split as a compound.
-- Example: SELECT morph_paradigms_segment('Railways')
CREATE MACRO morph_paradigms_segment(w) AS (
    WITH suffixed AS (
        SELECT normalised, morph__paradigms_suffix_cuts(normalised) AS suffix_cuts
        FROM (SELECT morph_normalise(w) AS normalised)
    )

    SELECT morph__cut(normalised, list_concat(suffix_cuts, morph__paradigms_compound_cuts(normalised[:suffix_cuts[-1]])))
    FROM suffixed
);
