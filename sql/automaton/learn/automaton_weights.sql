-- Hubs and authorities: five times over, a stem weighs as much as its rules and a rule as much as its stems.
-- Row: a rule, before culling.
--   rule: the substitution
--   weight: its share of all the weight
CREATE TEMP TABLE automaton_weights AS
WITH RECURSIVE links AS MATERIALIZED (
    SELECT DISTINCT rule, stem FROM automaton_links
),

-- Whole numbers sum to the same in any order, so each round is scaled to a total of 10^15.
rounds AS (
    SELECT 1 AS round, rule, (1e15 * count(*) / sum(count(*)) OVER ())::BIGINT AS weight FROM links GROUP BY rule
    UNION ALL
    SELECT round + 1, rule, (1e15 * sum(stem_weight) / sum(sum(stem_weight)) OVER ())::BIGINT
    FROM (
        SELECT round, stem, sum(weight) AS stem_weight FROM rounds JOIN links USING (rule) WHERE round < 5 GROUP BY round, stem
    )
    JOIN links USING (stem)
    GROUP BY round, rule
)

SELECT rule, weight / 1e15 AS weight FROM rounds WHERE round = 5;
