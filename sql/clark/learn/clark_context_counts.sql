-- The (left, right) contexts of each token in the sampled sentences.
-- Row: a token between two neighbours.
--   id: the token
--   left_id: the token before it, or `<s>`
--   right_id: the token after it, or `<s>`
--   count: occurrences; a frequent token is counted in every nth sentence only
CREATE TEMP TABLE clark_context_counts AS
WITH edge AS (
    SELECT any_value(id) AS edge_id FROM tokens WHERE kind = 'edge'
),

-- A token with n times as many occurrences as are needed has the stride n, and is counted in every nth sentence.
strides AS (
    SELECT id, ceil(count(*) / $context_samples)::INTEGER AS stride FROM counts_sentence_tokens GROUP BY id
),

occurrences AS (
    SELECT sentence, id, lag(id) OVER along AS left_id, lead(id) OVER along AS right_id
    FROM counts_sentence_tokens
    WINDOW along AS (PARTITION BY sentence ORDER BY position, id)
)

SELECT
    id,
    coalesce(left_id, edge_id) AS left_id,
    coalesce(right_id, edge_id) AS right_id,
    count(*)::INTEGER AS count
FROM occurrences
JOIN strides USING (id)
CROSS JOIN edge
WHERE sentence % stride = 0
GROUP BY ALL
ORDER BY ALL;
