-- Counts neighbouring chunks: the pieces between spaces, as written. '' is the edge of a sentence.
-- A row is a distinct pair. Tokenising waits until after counting, when each chunk comes up once.
WITH padded AS (
    SELECT string_split(' ' || sentence || ' ', ' ') AS chunks FROM sentences
),

neighbours AS (
    SELECT unnest(chunks[:-2]) AS chunk, unnest(chunks[2:]) AS next_chunk FROM padded
)

SELECT chunk, next_chunk, count(*) AS count FROM neighbours GROUP BY chunk, next_chunk;
