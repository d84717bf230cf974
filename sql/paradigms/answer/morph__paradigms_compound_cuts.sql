-- The cuts of a normalised stem that is a compound: rail|way. The longest corpus word that ends it is cut off, and
-- the same is done with what is left.
-- Example: SELECT morph__paradigms_compound_cuts('railway')
CREATE MACRO morph__paradigms_compound_cuts(text) AS (
    WITH stops AS (
        SELECT part, unnest(generate_series(2 + $paradigm_min_stem_length, length(part))) AS stop
        FROM (SELECT text AS part)
        WHERE length(part) <= $max_word_length
    ),

    -- A part must be no rarer than the whole, and seen twice: the corpus has ity, but community is no compound.
    spans AS (
        SELECT
            part, stop, greatest(whole.count, 2) AS least_count,
            unnest(generate_series(2, stop - $paradigm_min_stem_length)) AS cut
        FROM stops
        LEFT JOIN morph__paradigms_lexicon AS whole ON whole.entry = part[:stop]
    ),

    matches AS (
        SELECT part, cut, stop, least_count
        FROM spans
        JOIN morph__paradigms_lexicon ON entry = part[cut + 1:stop]
        WHERE count >= least_count AND morph__may_cut(entry)
    ),

    -- Many words end in a word of three letters by chance (gi|ant), so what comes before it must be a word too.
    -- A longer word may follow anything, such as a prefix.
    allowed AS (
        SELECT part, cut, stop
        FROM matches
        LEFT JOIN morph__paradigms_lexicon ON entry = part[:cut]
        WHERE count >= least_count OR stop - cut > 3
    )

    SELECT morph__paradigms_peel(max(length(part)), list([cut, stop] ORDER BY stop DESC, cut)) FROM allowed
);
