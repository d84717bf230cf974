-- The rules, before they are weighed. Each candidate is a rule. Two candidates between the same clusters that differ
-- only by a letter next to the stem also give a rule in which that letter is optional: s/$/ing/ and s/e$/ing/ give
-- s/e?$/ing/. A change in `automaton_pooled_changes` that is not already a candidate is a rule too.
-- Row: one spelling of a rule between two clusters.
--   rule: the substitution
--   kind: prefix or suffix
--   from_cluster: the cluster that the rule leads from
--   from_affix: the affix that it takes off
--   to_cluster: the cluster that it leads to
--   to_affix: the affix that it puts on
--   stems: the stems found with both
CREATE TEMP TABLE automaton_rules AS
WITH both_ways AS MATERIALIZED (
    SELECT kind, from_cluster AS cluster, from_affix AS affix, to_cluster AS other_cluster, to_affix AS other_affix, stems
    FROM automaton_unsubsumed
    UNION ALL
    SELECT kind, to_cluster, to_affix, from_cluster, from_affix, stems FROM automaton_unsubsumed
),

longer AS (
    SELECT *, unnest(automaton_affix_joint(kind, affix)) FROM both_ways WHERE affix <> ''
),

generalised AS (
    SELECT
        automaton_rule_name(kind, letter, rest, other_affix) AS rule,
        (length(rest), rest) < (length(other_affix), other_affix) AS leads,
        kind, cluster, other_cluster, other_affix,
        unnest([shorter.affix, longer.affix]) AS affix,
        unnest([shorter.stems, longer.stems]) AS stems
    FROM longer
    JOIN both_ways AS shorter USING (kind, cluster, other_cluster, other_affix)
    WHERE shorter.affix = rest
        -- Both spellings must be common. A few words like cut+ting, beside many like seek+ing, do not make the t
        -- optional.
        AND 5 * least(len(shorter.stems), len(longer.stems)) >= greatest(len(shorter.stems), len(longer.stems))
        -- Few stems may take both spellings. Finnish ole and olet both give olen, which shows that this t is a suffix
        -- and not a matter of spelling.
        AND 10 * len(list_intersect(shorter.stems, longer.stems)) <= least(len(shorter.stems), len(longer.stems))
),

pooled AS (
    SELECT kind, from_affix, to_affix, unnest(links, recursive := true)
    FROM automaton_pooled_changes
    ANTI JOIN automaton_candidates USING (kind, from_affix, to_affix)
)

SELECT
    automaton_rule_name(kind, '', from_affix, to_affix) AS rule,
    kind, from_cluster, from_affix, to_cluster, to_affix, stems
FROM automaton_unsubsumed
UNION ALL
SELECT rule, kind, cluster, affix, other_cluster, other_affix, stems FROM generalised WHERE leads
UNION ALL
SELECT rule, kind, other_cluster, other_affix, cluster, affix, stems FROM generalised WHERE NOT leads
UNION ALL
SELECT
    automaton_rule_name(kind, '', from_affix, to_affix),
    kind, from_cluster, from_affix, to_cluster, to_affix, list(stem ORDER BY stem)
FROM pooled
GROUP BY kind, from_cluster, from_affix, to_cluster, to_affix;
