-- The clusters of the tokens next to each word.
-- Row: a word, and a cluster on one side of it.
--   id: the word
--   context: the neighbours' cluster and side in one number: twice the cluster, plus one if they stand after the word
--   count: occurrences
CREATE TEMP TABLE automaton_neighbours AS
WITH classes AS (
    SELECT id AS neighbour, cluster FROM query_table($clusterer || '_clusters')
),

sides AS (
    SELECT right_id AS id, left_id AS neighbour, 0 AS side, count FROM counts_token_pairs
    UNION ALL
    SELECT left_id, right_id, 1, count FROM counts_token_pairs
)

SELECT id, 2 * cluster + side AS context, sum(count)::BIGINT AS count
FROM sides
JOIN classes USING (neighbour)
WHERE id IN (SELECT id FROM automaton_words)
GROUP BY ALL;
