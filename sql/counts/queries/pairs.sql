-- Counts neighbouring chunks: the pieces between spaces, as written. '' is the edge of a sentence.
-- A row is a distinct pair. Tokenising waits until after counting, when each chunk comes up once.
WITH neighbours AS (
    -- 'Go on' gives ['', 'Go', 'on'] beside ['Go', 'on', ''].
    SELECT
        unnest(string_split(' ' || sentence, ' ')) AS chunk,
        unnest(string_split(sentence || ' ', ' ')) AS next_chunk
    FROM sentences
)

SELECT chunk, next_chunk, count(*) AS count FROM neighbours GROUP BY chunk, next_chunk;
