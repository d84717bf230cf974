-- A word without its suffixes, by the method `paradigms`. A compound stays in one piece.
-- Example: SELECT morph_paradigms_stem('Railways')
CREATE MACRO morph_paradigms_stem(w) AS (
    SELECT normalised[:morph__paradigms_suffix_cuts(normalised)[-1]] FROM (SELECT morph_normalise(w) AS normalised)
);
