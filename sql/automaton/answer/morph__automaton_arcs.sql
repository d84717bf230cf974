-- The automaton: its nodes are clusters, and each kept rule is an arc both ways, once for each spelling.
-- Row: an affix change from one cluster to another.
--   from_cluster: the cluster that the arc leaves
--   to_cluster: the cluster that it enters
--   kind: prefix or suffix
--   from_affix: the affix that it takes off, without optional letters
--   to_affix: the affix that it puts on
--   rule: the heaviest rule that makes this change
--   inverse: whether the arc runs against its rule
--   weight: the rule's weight
--   support: the stems found with both affixes, in these clusters
--   probability: the support, divided by one more than the number of words in `from_cluster` that have `from_affix`
--   edits: the number of letters taken off and put on, not counting one that the two affixes share
CREATE TABLE morph__automaton_arcs AS
WITH labelled AS MATERIALIZED (
    FROM (
        SELECT * EXCLUDE (stems), len(stems)::INTEGER AS support FROM automaton_rules
        UNION ALL BY NAME
        FROM automaton_thin_arcs
    )
    JOIN automaton_culled USING (rule)
),

both_ways AS (
    SELECT from_cluster, to_cluster, kind, from_affix, to_affix, rule, false AS inverse, weight, support FROM labelled
    UNION ALL
    SELECT to_cluster, from_cluster, kind, to_affix, from_affix, rule, true, weight, support FROM labelled
),

sources AS (
    SELECT kind, cluster AS from_cluster, affix AS from_affix, count(*) AS words FROM automaton_splits GROUP BY ALL
)

SELECT
    both_ways.*,
    round(support / (words + 1), 6) AS probability,
    (length(from_affix) + length(to_affix) - if(
        automaton_affix_joint(kind, from_affix)['letter'] = automaton_affix_joint(kind, to_affix)['letter'], 2, 0
    ))::INTEGER AS edits
FROM both_ways
JOIN sources USING (kind, from_cluster, from_affix)
QUALIFY row_number() OVER (
    PARTITION BY from_cluster, to_cluster, kind, from_affix, to_affix ORDER BY weight DESC, rule, inverse
) = 1
ORDER BY from_cluster, to_cluster, kind, from_affix, to_affix;
