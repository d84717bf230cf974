-- Merges paradigms by their expected accuracy (the paper's formula 4): the mean, over the two, of the share of a
-- paradigm's stems that the other has too. Here a paradigm has every stem that takes all its morphemes. So
-- {0, ed, ing}, with 100 stems, and {0, ed, ing, s}, with 70 of them, score (70/100 + 70/70) / 2 = 0.85.
-- Row: a paradigm that merges into a wider one.
--   morphemes: the narrower paradigm
--   merged: the wider paradigm with the best accuracy
--   accuracy: the expected accuracy
CREATE TABLE paradigms_merges AS
WITH signatures AS MATERIALIZED (
    SELECT row_number() OVER (ORDER BY morphemes) AS signature, morphemes, count(*) AS own_stems
    FROM paradigms_signatures
    GROUP BY morphemes
),

slots AS MATERIALIZED (
    SELECT signature, unnest(morphemes) AS morpheme FROM signatures
),

-- A wider paradigm must have the narrower one's rarest morpheme. Looking that up avoids comparing all pairs.
rarest AS (
    SELECT signature, arg_min(morpheme, (uses, morpheme)) AS morpheme
    FROM (SELECT *, count(*) OVER (PARTITION BY morpheme) AS uses FROM slots)
    GROUP BY signature
),

nested AS MATERIALIZED (
    SELECT narrow.signature AS narrow_id, wide.signature AS wide_id, wide.own_stems
    FROM rarest
    JOIN slots USING (morpheme)
    JOIN signatures AS narrow ON narrow.signature = rarest.signature
    JOIN signatures AS wide ON wide.signature = slots.signature
    WHERE list_has_all(wide.morphemes, narrow.morphemes)
),

sized AS MATERIALIZED (
    SELECT narrow_id AS signature, morphemes, sum(nested.own_stems) AS stems
    FROM nested
    JOIN signatures ON signature = narrow_id
    GROUP BY ALL
),

accurate AS MATERIALIZED (
    SELECT
        narrow_id, wide_id, narrow.morphemes, wide.morphemes AS merged,
        (wide.stems / narrow.stems + 1) / 2 AS accuracy
    FROM nested
    JOIN sized AS narrow ON narrow.signature = narrow_id
    JOIN sized AS wide ON wide.signature = wide_id
    WHERE narrow_id <> wide_id AND accuracy > $paradigm_merge_threshold
)

-- A paradigm merges only into one that merges no further, since the errors of several merges would add up.
SELECT morphemes, merged, accuracy
FROM accurate
WHERE wide_id NOT IN (SELECT narrow_id FROM accurate)
QUALIFY row_number() OVER (PARTITION BY narrow_id ORDER BY accuracy DESC, wide_id) = 1
ORDER BY morphemes;
