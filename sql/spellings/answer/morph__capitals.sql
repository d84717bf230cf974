-- The words that the corpus writes with capitals three times in four, even where no sentence begins.
-- Row: such a word.
--   word: the normalised word
--   written: its commonest spelling with capitals
CREATE TABLE morph__capitals AS
WITH spelt AS (
    SELECT morph_normalise(written) AS word, written, count
    FROM (
        SELECT written, sum(count) AS count
        FROM (SELECT unnest(regexp_extract_all(chunk, morph__token_pattern())) AS written, count FROM counts_chunks WHERE chunk <> lower(chunk))
        WHERE written <> lower(written)
        GROUP BY written
    )
),

opening AS (
    SELECT right_id AS id, sum(counts_token_pairs.count) AS count
    FROM counts_token_pairs JOIN tokens ON id = left_id
    WHERE kind = 'edge' OR (kind = 'punctuation' AND word <> ',')
    GROUP BY right_id
)

-- A headline is all in capitals, and says less of a word than running text does.
SELECT word, max((CASE WHEN written = upper(written) THEN spelt.count / 4 ELSE spelt.count END, written))[2] AS written
FROM spelt
JOIN vocabulary USING (word)
LEFT JOIN opening USING (id)
GROUP BY word, vocabulary.count, opening.count
HAVING sum(spelt.count) - coalesce(opening.count, 0) > 3 * (vocabulary.count - sum(spelt.count))
ORDER BY word;
