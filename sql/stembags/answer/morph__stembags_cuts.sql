-- The lengths that a normalised word's stem may have. `units` are its syllables or letters, from `morph__units`.
-- The last length is that of the whole word. Callers must still test each cut with `morph__may_cut`. If that were
-- called here, DuckDB would run the calling macro for each row, and not once for each distinct word.
-- Example: SELECT morph__stembags_cuts('లాభాలకు', morph__units('లాభాలకు'))
CREATE MACRO morph__stembags_cuts(word, units) AS
list_transform(
    -- A lambda over a list of one element gives that element a name, `sizes`, without a subquery.
    -- Outside the Indic scripts every letter is a unit, so the units need not be found.
    [CASE WHEN regexp_matches(word, '[\x{0900}-\x{0DFF}]') THEN list_transform(units, lambda unit: length(unit)) END],
    lambda sizes: list_append(
        list_filter(
            range(greatest($stembags_min_stem, length(word) - $stembags_max_suffix), length(word)),
            lambda cut: length(word) <= $max_word_length AND (
                sizes IS NULL
                -- Before a vowel sign: లాభ + ాలకు
                OR ($stembags_vowel_cuts AND regexp_matches(word[cut + 1], '\pM'))
                -- Between two units: లాభా + లకు
                OR cut IN list_transform(range(1, len(sizes)), lambda taken: list_sum(sizes[:taken]))
            )
        ),
        length(word)
    )
)[1];
