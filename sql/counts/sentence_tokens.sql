-- The sampled sentences as running tokens. Not stored: a model does not hold its corpus.
-- Row: one token of one distinct sentence.
--   sentence: a number for the sentence, the same in every run
--   position: rises along the sentence, with gaps
--   id: the token
CREATE TEMP TABLE sentence_tokens AS
WITH numbered AS (
    SELECT
        (row_number() OVER (ORDER BY md5_number(sentence)) - 1)::INTEGER AS sentence,
        string_split(counted_sentences.sentence, ' ') AS chunks
    FROM counted_sentences
),

placed AS (
    SELECT sentence, unnest(chunks) AS chunk, generate_subscripts(chunks, 1) AS place FROM numbered
)

SELECT
    sentence,
    (least(place, 1 << 22) * 256 + least(generate_subscripts(ids, 1), 255))::INTEGER AS position,
    unnest(ids) AS id
FROM placed
JOIN chunk_tokens USING (chunk);
