-- Each distinct chunk, tokenised once.
-- Row: a chunk.
--   chunk: the text between two spaces, as written
--   tokens: its tokens; the edge of a sentence is `<s>`
--   count: occurrences, in text and in word lists
--   text_count: occurrences in text
CREATE TEMP TABLE counts_chunks AS
WITH entries AS (
    SELECT chunk, count, count AS text_count FROM counts_shard_pairs
    UNION ALL
    SELECT chunk, count, 0 FROM counts_shard_words WHERE chunk <> ''
)

SELECT
    chunk,
    list_transform(
        if(chunk = '', ['<s>'], morph__tokens(chunk)),
        lambda token: if(length(token) > $max_word_length AND token <> '<s>', '<overlong>', token)
    ) AS tokens,
    sum(count)::BIGINT AS count,
    sum(text_count)::BIGINT AS text_count
FROM entries
GROUP BY chunk;
