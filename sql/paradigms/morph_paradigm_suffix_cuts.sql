-- Where a normalised word's suffixes start: first its paradigm's morpheme, if it has one, then the dictionary's.
-- The last cut is the end of the stem.
-- Example: SELECT morph_paradigm_suffix_cuts('walkers')
CREATE MACRO morph_paradigm_suffix_cuts(text) AS (
    WITH known AS (
        SELECT coalesce(stem, spelling) AS known_stem
        FROM (SELECT text AS spelling)
        LEFT JOIN morph_paradigm_forms ON form = spelling AND is_analysis
    )

    SELECT list_prepend(length(known_stem), morph_paradigm_dictionary_cuts(known_stem)) FROM known
);
