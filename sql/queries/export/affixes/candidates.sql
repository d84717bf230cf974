-- The changes at one end that lead from a stem to its forms in `forms(word, stem)`, if several stems have them.
-- A row is a rule: take `strip` off that end of the stem, and put `append` there. The commonest has the `flag` 1.
WITH pairs AS (
    SELECT word, stem, unnest([false, true]) AS at_start
    FROM forms
    -- Digits and punctuation have a meaning in an affix file.
    WHERE word <> stem AND regexp_full_match(word || stem, '[\pL\pM''\x{200C}\x{200D}]+')
),

aligned AS (
    SELECT *, list_max(list_filter(
        range($shortest_core, least(length(word), length(stem)) + 1),
        lambda size: CASE WHEN at_start THEN word[-size:] = stem[-size:] ELSE word[:size] = stem[:size] END
    )) AS kept
    FROM pairs
),

rules AS (
    SELECT
        at_start,
        CASE WHEN at_start THEN stem[:length(stem) - kept] ELSE stem[kept + 1:] END AS strip,
        CASE WHEN at_start THEN word[:length(word) - kept] ELSE word[kept + 1:] END AS append,
        count(*) AS stems
    FROM aligned
    WHERE kept IS NOT NULL
    GROUP BY ALL
    HAVING stems >= $fewest_stems
)

SELECT row_number() OVER (ORDER BY stems DESC, at_start, strip, append)::INTEGER AS flag, at_start, strip, append
FROM rules
ORDER BY flag
LIMIT $most_rules;
