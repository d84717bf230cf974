-- Similar morphs that are also spelt alike, with the rule that explains the difference. Morphs of under 6
-- characters may differ by one edit, longer ones by two.
-- Row: a pair, the shorter morph first.
--   morph: such as ion
--   variant: such as ions
--   distance: their Levenshtein distance, in characters
--   rule: the letters of the first morph and those that replace them in the second, with `_` for none: `_-s` adds an s
--   place: where they differ: start, inside or end
-- Example: FROM lsv_morph_pairs WHERE rule = '_-s' LIMIT 10
CREATE TABLE lsv_morph_pairs AS
WITH near AS (
    SELECT DISTINCT
        if((length(morph), morph) < (length(similar_morph), similar_morph), morph, similar_morph) AS one,
        if(one = morph, similar_morph, morph) AS other
    FROM lsv_similar_morphs
    -- This filter only saves time. If both the first and the last letters differ, that is two edits already, so the
    -- letters between them must be the same.
    WHERE abs(length(morph) - length(similar_morph)) <= 2
        AND (morph[1] = similar_morph[1] OR morph[-1] = similar_morph[-1] OR contains(similar_morph, morph[2:-2]))
),

measured AS (SELECT *, lsv_letter_distance(one, other) AS distance FROM near),

aligned AS (
    SELECT
        *,
        len(list_filter(range(1, length(one) + 1), lambda n: left(one, n) = left(other, n))) AS same_start,
        len(list_filter(range(1, length(one) - same_start + 1), lambda n: right(one, n) = right(other, n))) AS same_end
    FROM measured
    WHERE distance <= if(length(one) < 6, 1, 2)
)

SELECT
    one AS morph,
    other AS variant,
    distance,
    coalesce(nullif(one[same_start + 1:length(one) - same_end], ''), '_')
        || '-' || other[same_start + 1:length(other) - same_end] AS rule,
    CASE WHEN same_end = 0 THEN 'end' WHEN same_start = 0 THEN 'start' ELSE 'inside' END AS place
FROM aligned
ORDER BY morph, variant;
