-- The `rules` that each of `bases` takes, judged by the `readings` of the known words.
-- A row is a set of `flags`, and the `bases` that have it.
-- A base's `edge` is the letters that a rule strips from it and one more: cy, for policy and the rule y to ies.
WITH uses AS MATERIALIZED (
    SELECT
        reading, base, flag, at_start, is_right, len(flags) AS rules_used,
        CASE WHEN at_start THEN left(base, length(strip) + 1) ELSE right(base, length(strip) + 1) END AS edge
    FROM (SELECT *, unnest(flags) AS flag FROM readings)
    JOIN rules USING (flag)
    WHERE length(base) - length(strip) >= $shortest_core
),

-- A rule is given to every base with a certain edge if, among the known words that it leads to such a base, most have
-- that base's stem.
trusted AS MATERIALIZED (
    SELECT at_start, edge, flag
    FROM uses
    WHERE rules_used = 1
    GROUP BY ALL
    HAVING count(*) FILTER (is_right) >= $least_precision * count(*)
),

-- A base loses a rule that would lead a known word to it from another stem, as s would lead news to new. If it takes a
-- prefix rule and a suffix rule together to do so, the base loses the rarer one, which has the higher flag.
misleading AS (
    SELECT base, max(flag) AS flag
    FROM uses
    SEMI JOIN trusted USING (at_start, edge, flag)
    WHERE NOT is_right
    GROUP BY reading, base, rules_used
    HAVING count(*) = rules_used
),

edges AS (
    SELECT base, at_start, CASE WHEN at_start THEN left(base, stripped + 1) ELSE right(base, stripped + 1) END AS edge
    FROM (SELECT base, unnest(range(length(base) - $shortest_core + 1)) AS stripped FROM bases)
    CROSS JOIN (VALUES (false), (true)) AS sides (at_start)
),

-- A base can have hundreds of flags. To save memory they are listed once for each kind of base: those with the same
-- trusted edges and the same lost rules.
kinds AS MATERIALIZED (
    SELECT min(base) AS example, list(base) AS bases, barred
    FROM (
        SELECT base, list_sort(list((at_start, edge))) AS matched
        FROM edges
        SEMI JOIN trusted USING (at_start, edge)
        GROUP BY base
    )
    LEFT JOIN (SELECT base, list_sort(list(DISTINCT flag)) AS barred FROM misleading GROUP BY base) USING (base)
    GROUP BY matched, barred
),

flagged AS (
    SELECT example, list_sort(list(flag)) AS flags
    FROM kinds
    JOIN edges ON base = example
    JOIN trusted USING (at_start, edge)
    WHERE barred IS NULL OR flag NOT IN barred
    GROUP BY example
)

SELECT flags, flatten(list(bases)) AS bases FROM flagged JOIN kinds USING (example) GROUP BY flags ORDER BY min(example);
