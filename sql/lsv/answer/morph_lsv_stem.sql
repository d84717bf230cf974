-- A word without the affixes that follow its rarest morph: un-kind-ness-es gives unkind, and house-boat-s houseboat.
-- Example: SELECT morph_lsv_stem('unkindly')
CREATE MACRO morph_lsv_stem(w) AS (
    WITH segmented AS (SELECT morph_lsv_segment(w) AS morphs),

    placed AS (SELECT morphs, unnest(morphs) AS morph, generate_subscripts(morphs, 1) AS place FROM segmented)

    -- `greatest` makes all the morphs that are too rare to be affixes tie. The last of them ends the stem, so a
    -- compound keeps all its parts.
    SELECT array_to_string(morphs[:place], '')
    FROM placed
    LEFT JOIN morph__lsv_morphs USING (morph)
    ORDER BY greatest(coalesce(words, 0), $lsv_affix_words - 1), place DESC
    LIMIT 1
);
