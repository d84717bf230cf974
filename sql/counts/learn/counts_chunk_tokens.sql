-- The tokens of each chunk of running text, as ids.
-- Row: a chunk that has a token.
--   chunk: the text between two spaces, as written
--   ids: its tokens' ids, in order
--   count: occurrences in text
CREATE TEMP TABLE counts_chunk_tokens AS
WITH pieces AS (
    SELECT chunk, text_count, unnest(tokens) AS word, generate_subscripts(tokens, 1) AS position
    FROM counts_chunks
    WHERE text_count > 0
)

-- The position and the id are packed into one integer, with the position in the high 32 bits. Sorting those integers
-- and then dropping the high bits is faster than list() with ORDER BY.
SELECT chunk, list_transform(list_sort(list((position << 32) + id)), lambda placed: (placed % (1::BIGINT << 32))::INTEGER) AS ids, text_count AS count
FROM pieces
JOIN counts_tokens USING (word)
GROUP BY chunk, text_count;
