-- The cuts made by taking dictionary morphemes off the end of a normalised word or stem, one after another: walk|er|s.
-- Example: SELECT morph__paradigms_dictionary_cuts('walkers')
CREATE MACRO morph__paradigms_dictionary_cuts(text) AS (
    WITH starts AS (
        SELECT part, unnest(range($paradigm_min_stem_length, length(part))) AS cut
        FROM (SELECT text AS part)
        WHERE length(part) <= $max_word_length
    ),

    spans AS (
        SELECT part, cut, unnest(generate_series(cut + 1, length(part))) AS stop
        FROM starts
        WHERE morph__may_cut(part[cut + 1:])
    ),

    -- The join keys get columns of their own, since DuckDB 1.4 would run a join on these expressions as a cross product.
    pieces AS (
        SELECT
            part, cut, stop,
            part[:stop] AS uncut,
            part[:cut] AS remainder,
            part[cut] AS letter,
            part[cut + 1:stop] AS morpheme
        FROM spans
    ),

    allowed AS (
        SELECT part, cut, stop, CASE WHEN $paradigm_match = 'commonest' THEN stems ELSE 0 END AS support
        FROM pieces
        JOIN morph__paradigms_dictionary USING (morpheme)
        LEFT JOIN morph__paradigms_validity USING (letter, morpheme)
        LEFT JOIN morph__paradigms_lexicon AS whole ON whole.entry = uncut
        LEFT JOIN morph__paradigms_lexicon AS rest ON rest.entry = remainder
        WHERE CASE
            WHEN $paradigm_validity = 0 THEN true
            -- A base is seldom far rarer than its form: the corpus has tim, but time is not tim|e.
            WHEN rest.count > 0 THEN 10 * rest.count >= coalesce(whole.count, 0)
            WHEN rest.entry IS NOT NULL THEN true
            -- What is left is unknown. That is allowed only in a rare word: if a frequent one such as perhaps had a
            -- base, the corpus would show it.
            ELSE share >= $paradigm_validity AND coalesce(whole.count, 0) <= 10
        END
    )

    SELECT morph__paradigms_peel(max(length(part)), list([cut, stop] ORDER BY stop DESC, support DESC, cut))
    FROM allowed
);
