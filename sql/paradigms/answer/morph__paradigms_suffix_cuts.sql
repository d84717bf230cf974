-- Where a normalised word's suffixes start: first its paradigm's morpheme, if it has one, then the dictionary's.
-- The last cut is the end of the stem.
-- Example: SELECT morph__paradigms_suffix_cuts('walkers')
CREATE MACRO morph__paradigms_suffix_cuts(text) AS (
    WITH known AS (
        SELECT coalesce(stem, spelling) AS known_stem
        FROM (SELECT text AS spelling)
        LEFT JOIN morph__paradigms_forms ON form = spelling AND is_analysis
    )

    SELECT list_prepend(length(known_stem), morph__paradigms_dictionary_cuts(known_stem)) FROM known
);
