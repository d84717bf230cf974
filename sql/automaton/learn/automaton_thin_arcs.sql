-- Further arcs for the rules that hold across the vocabulary, between clusters that have too few stems to show the rule
-- themselves. Nearly every word in -ment has a stem. So agree and agreement give an arc, even if they are the only such
-- pair in their two clusters.
-- Row: an affix change between two clusters, with less than the minimum support.
--   kind: prefix or suffix
--   from_cluster: the cluster of the words with the shorter affix
--   from_affix: the shorter affix
--   to_cluster: the cluster of the words with the longer affix
--   to_affix: the longer affix
--   rule: the heaviest kept rule that makes this change
--   support: the stems found with both affixes
CREATE TEMP TABLE automaton_thin_arcs AS
WITH changes AS (
    SELECT kind, from_affix, to_affix, first(rule ORDER BY weight DESC, rule) AS rule
    FROM automaton_rules
    JOIN automaton_culled USING (rule)
    WHERE length(from_affix) < length(to_affix) AND len(stems) >= $automaton_min_support
    GROUP BY ALL
),

targets AS (
    SELECT kind, stem, affix AS to_affix, cluster AS to_cluster, count(*) OVER (PARTITION BY kind, affix) AS words
    FROM automaton_splits
    -- With only one cluster, `automaton_candidates` has already counted over the whole vocabulary.
    WHERE (SELECT min(cluster) < max(cluster) FROM automaton_words) AND affix IN (SELECT to_affix FROM changes)
),

sources AS (
    SELECT kind, stem, affix AS from_affix, cluster AS from_cluster FROM automaton_splits
)

SELECT kind, from_cluster, from_affix, to_cluster, to_affix, rule, count(*)::INTEGER AS support
FROM targets
JOIN changes USING (kind, to_affix)
JOIN sources USING (kind, stem, from_affix)
GROUP BY kind, from_cluster, from_affix, to_cluster, to_affix, rule, words
QUALIFY support < $automaton_min_support AND (
    sum(count(*)) OVER (PARTITION BY kind, from_affix, to_affix) > $automaton_general_share * words
    OR (kind, from_cluster, from_affix, to_cluster, to_affix) IN (
        SELECT (kind, link.from_cluster, from_affix, link.to_cluster, to_affix)
        FROM (SELECT *, unnest(links) AS link FROM automaton_pooled_changes)
    )
);
