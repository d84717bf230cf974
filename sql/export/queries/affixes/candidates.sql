-- The changes at one end that lead from `bases(base, stem)` to the `forms(word, stem)` of the same stem.
-- A row is a rule: take `strip` off that end of the base, and put `append` there. The commonest has the `flag` 1.
WITH sides AS MATERIALIZED (
    SELECT word, stem, unnest([false, true]) AS at_start
    FROM forms
    -- Digits and punctuation have a meaning in an affix file.
    WHERE word <> stem AND regexp_full_match(word || stem, '[\pL\pM''\x{200C}\x{200D}]+')
),

-- A word is compared with its stem, and with each base of the same stem that it begins or ends with: walkings with walk
-- and with walking.
pairs AS (
    SELECT word, stem, at_start, stem AS base FROM sides
    UNION
    SELECT word, stem, at_start, base
    FROM (
        SELECT *, CASE WHEN at_start THEN right(word, size) ELSE left(word, size) END AS base
        FROM (SELECT *, unnest(range($shortest_core, length(word))) AS size FROM sides)
    )
    SEMI JOIN bases USING (base, stem)
),

aligned AS (
    SELECT *, list_max(list_filter(
        range($shortest_core, least(length(word), length(base)) + 1),
        lambda size: CASE WHEN at_start THEN right(word, size) = right(base, size) ELSE left(word, size) = left(base, size) END
    )) AS kept
    FROM pairs
),

rules AS (
    SELECT
        at_start,
        CASE WHEN at_start THEN base[:length(base) - kept] ELSE base[kept + 1:] END AS strip,
        CASE WHEN at_start THEN word[:length(word) - kept] ELSE word[kept + 1:] END AS append,
        count(DISTINCT stem) AS stems
    FROM aligned
    WHERE kept IS NOT NULL
    GROUP BY ALL
    HAVING stems >= $fewest_stems
)

SELECT row_number() OVER (ORDER BY stems DESC, at_start, strip, append)::INTEGER AS flag, at_start, strip, append
FROM rules
ORDER BY flag
LIMIT $most_rules;
