-- How badly a word fits each cluster that an arc proposes for it. An arc between names may lead from tim to time, but
-- the neighbours of time are very different from those of names.
-- Row: a word that has neighbours, and a cluster proposed by a parent with no arc to the word's own.
--   id: the word
--   to_cluster: the proposed cluster
--   distance: the Hellinger distance, from 0 to 1, between the neighbours of the word and of the cluster
CREATE TEMP TABLE automaton_distances AS
WITH proposed AS (
    SELECT DISTINCT id, to_cluster
    FROM automaton_proposals
    WHERE $automaton_max_distance < 1
    QUALIFY NOT bool_or(to_cluster = cluster) OVER (PARTITION BY id, parent)
),

of_words AS (
    SELECT id, context, sqrt(count / sum(count) OVER (PARTITION BY id)) AS word_root
    FROM automaton_neighbours
    WHERE id IN (SELECT id FROM proposed)
),

of_clusters AS (
    SELECT
        cluster AS to_cluster,
        context,
        sqrt(sum(neighbours.count) / sum(sum(neighbours.count)) OVER (PARTITION BY cluster)) AS cluster_root
    FROM automaton_neighbours AS neighbours
    JOIN automaton_words USING (id)
    GROUP BY cluster, context
)

SELECT id, to_cluster, round(sqrt(greatest(1 - sum(word_root * coalesce(cluster_root, 0)), 0)), 4) AS distance
FROM proposed
JOIN of_words USING (id)
LEFT JOIN of_clusters USING (to_cluster, context)
GROUP BY id, to_cluster;
