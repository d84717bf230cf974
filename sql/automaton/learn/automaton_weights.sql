-- The weight of each rule, by the hubs-and-authorities algorithm. A stem weighs the sum of the rules that match it, and
-- a rule the sum of its stems. This is repeated for five rounds.
-- Row: a rule, before culling.
--   rule: the substitution
--   weight: its share of all the weight
CREATE TEMP TABLE automaton_weights AS
WITH RECURSIVE links AS MATERIALIZED (
    SELECT DISTINCT rule, stem FROM automaton_links
),

-- The weights are whole numbers, scaled to a total of 10^15 in each round, because a parallel sum of floats would vary
-- from run to run.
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
