-- The sampled sentences as running tokens. A step that reads them more than once takes `counts_sentence_tokens`.
-- Row: one token of one distinct sentence.
--   sentence: a number for the sentence, the same in every run
--   position: rises along the sentence, with gaps
--   id: the token
CREATE TEMP VIEW counts_running_tokens AS
WITH numbered AS (
    SELECT (row_number() OVER (ORDER BY md5_number(text)) - 1)::INTEGER AS sentence, text
    FROM (SELECT DISTINCT sentence AS text FROM counts_shard_sentences)
),

split AS (
    SELECT sentence, string_split(text, ' ') AS chunks
    FROM numbered, morph__many_rows()
),

placed AS (
    SELECT sentence, unnest(chunks) AS chunk, generate_subscripts(chunks, 1) AS chunk_place FROM split
),

-- The tokens of each chunk are unnested before the join, because joining rows is faster than joining lists.
pieces AS (
    SELECT chunk, unnest(ids) AS id, generate_subscripts(ids, 1)::INTEGER AS place FROM counts_chunk_tokens
)

-- The position packs two numbers into one: the chunk's place in the sentence, and below it the token's place in the
-- chunk.
SELECT sentence, (chunk_place * 32768 + place)::INTEGER AS position, id
FROM placed
JOIN pieces USING (chunk);
