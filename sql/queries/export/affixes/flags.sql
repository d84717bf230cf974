-- The `rules` that each of `stems` takes, judged by the `readings` of the known words.
-- A stem's edge is what a rule strips and one letter more. A row is a stem and its sorted `flags`.
WITH tried AS (
    SELECT
        flag, at_start, is_right,
        CASE WHEN at_start THEN left(stem, length(strip) + 1) ELSE right(stem, length(strip) + 1) END AS edge
    FROM readings
    JOIN rules ON flag = coalesce(prefix, suffix)
    WHERE (prefix IS NULL OR suffix IS NULL) AND length(stem) - length(strip) >= $shortest_core
),

-- A rule goes to all the stems with an edge, if it is usually right where it reaches such a stem from a known word.
trusted AS (
    SELECT at_start, edge, flag
    FROM tried
    GROUP BY ALL
    HAVING count(*) FILTER (is_right) >= greatest($fewest_stems, $least_precision * count(*))
),

edges AS (
    SELECT stem, at_start, CASE WHEN at_start THEN left(stem, stripped + 1) ELSE right(stem, stripped + 1) END AS edge
    FROM (SELECT stem, unnest(range(length(stem) - $shortest_core + 1)) AS stripped FROM stems)
    CROSS JOIN (VALUES (false), (true)) AS sides(at_start)
),

offered AS MATERIALIZED (
    SELECT stem, flatten(list(flags)) AS flags
    FROM edges
    JOIN (SELECT at_start, edge, list(flag) AS flags FROM trusted GROUP BY ALL) USING (at_start, edge)
    GROUP BY stem
),

-- No rule may lead a known word to a stem that is not its own. If two do so together, the rarer one goes.
barred AS (
    SELECT stem, list(greatest(prefix, suffix)) AS flags
    FROM readings
    JOIN offered USING (stem)
    WHERE NOT is_right AND (prefix IS NULL OR prefix IN flags) AND (suffix IS NULL OR suffix IN flags)
    GROUP BY stem
)

SELECT stem, list_sort(list_filter(
    coalesce(offered.flags, []), lambda flag: flag NOT IN coalesce(barred.flags, [])
)) AS flags
FROM stems
LEFT JOIN offered USING (stem)
LEFT JOIN barred USING (stem)
ORDER BY stem;
