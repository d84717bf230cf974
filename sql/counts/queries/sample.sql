-- The sentences with the smallest hashes: a sample that merges, in any order, to the same result.
-- A row is a distinct sentence.
WITH merged AS (
    SELECT sentence, sum(count)::BIGINT AS count FROM counted_sentences GROUP BY sentence
),

ranked AS (
    SELECT
        sentence,
        count,
        row_number() OVER (ORDER BY md5(sentence)) AS place,
        sum(strlen(sentence)) OVER (ORDER BY md5(sentence) ROWS UNBOUNDED PRECEDING) AS bytes
    FROM merged
)

-- The sentence that crosses the limit in bytes is kept. If it were dropped, a later merge could fill the room with a
-- sentence of a higher hash, and the sample would depend on the order of the merges.
SELECT sentence, count FROM ranked WHERE place <= $sentences AND bytes - strlen(sentence) < $bytes;
