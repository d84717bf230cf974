-- Cluster pairs that one suffix links strongly, such as plain verbs and their past tenses.
-- Row: a cluster whose words mostly take one suffix, and a cluster that holds a good part of their parents.
--   from_cluster: the cluster of the parents
--   to_cluster: the cluster of the suffixed words
--   to_affix: the suffix
CREATE TEMP TABLE automaton_linked_clusters AS
WITH suffixed AS (
    SELECT step.word, to_affix, source.cluster AS from_cluster, to_cluster
    FROM automaton_regular_steps AS step
    JOIN automaton_words AS source ON source.word = parent
    WHERE matches = 1 AND kind = 'suffix' AND edits <= length(to_affix)
),

sizes AS (
    SELECT cluster AS to_cluster, count(*) AS size FROM automaton_words GROUP BY cluster
),

dominant AS (
    SELECT to_cluster, to_affix, count(DISTINCT word) AS words
    FROM suffixed
    JOIN sizes USING (to_cluster)
    GROUP BY to_cluster, to_affix, size
    HAVING words >= 0.25 * size
    QUALIFY row_number() OVER (PARTITION BY to_cluster ORDER BY words DESC, to_affix) = 1
)

SELECT from_cluster, to_cluster, to_affix
FROM suffixed
JOIN dominant USING (to_cluster, to_affix)
WHERE from_cluster <> to_cluster
GROUP BY from_cluster, to_cluster, to_affix, words
HAVING count(*) >= greatest($automaton_min_support, 0.05 * words);
