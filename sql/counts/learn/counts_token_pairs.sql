-- How often each token follows another.
-- Row: a distinct pair of neighbours.
--   left_id: the first token
--   right_id: the token after it
--   count: occurrences
CREATE TABLE counts_token_pairs AS
WITH ends AS MATERIALIZED (
    SELECT chunk, ids[1] AS first_id, ids[-1] AS last_id FROM counts_chunk_tokens
),

across_spaces AS (
    SELECT earlier.last_id AS left_id, later.first_id AS right_id, counts_shard_pairs.count
    FROM counts_shard_pairs
    JOIN ends AS earlier ON earlier.chunk = counts_shard_pairs.chunk
    JOIN ends AS later ON later.chunk = counts_shard_pairs.next_chunk
),

inside_chunks AS (
    SELECT unnest(ids[:-2]) AS left_id, unnest(ids[2:]) AS right_id, count FROM counts_chunk_tokens
)

SELECT left_id, right_id, sum(count)::BIGINT AS count
FROM (FROM across_spaces UNION ALL FROM inside_chunks)
GROUP BY left_id, right_id
ORDER BY left_id, right_id;
