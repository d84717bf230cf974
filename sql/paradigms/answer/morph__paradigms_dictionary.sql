-- The morphemes that may be cut off any word: those of the paradigms.
-- Row: a morpheme.
--   morpheme: the morpheme
--   stems: how many stems take it
-- Example: FROM morph__paradigms_dictionary ORDER BY stems DESC LIMIT 20
CREATE TABLE morph__paradigms_dictionary AS
WITH paradigm_sizes AS (
    SELECT paradigm, morphemes, count(*) AS stems FROM paradigms_stems GROUP BY ALL
),

slots AS (
    SELECT paradigm, unnest(morphemes) AS morpheme, stems FROM paradigm_sizes
),

-- When all of a paradigm's morphemes start alike, as in {le, ly}, that letter probably belongs to the stem, so
-- only the longest is kept.
entries AS (
    SELECT morpheme, stems
    FROM slots
    QUALIFY count(DISTINCT morpheme[1]) OVER (PARTITION BY paradigm) > 1
        OR row_number() OVER (PARTITION BY paradigm ORDER BY length(morpheme) DESC, morpheme) = 1
)

SELECT morpheme, sum(stems)::INTEGER AS stems
FROM entries
WHERE morpheme <> ''
GROUP BY morpheme
HAVING sum(stems) >= $paradigm_dictionary_share * (SELECT count(*) FROM paradigms_stems)
ORDER BY morpheme;
