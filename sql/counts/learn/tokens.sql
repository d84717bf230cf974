-- Every distinct token. Punctuation and numbers serve as context and are not analysed.
-- Row: a token type.
--   id: its rank by count, from 0
--   word: the normalised token
--   count: occurrences
--   kind: word, number, punctuation, edge (`<s>`, between sentences) or overlong
CREATE TABLE tokens AS
WITH counted AS (
    SELECT word, sum(count)::BIGINT AS count
    FROM (SELECT unnest(tokens) AS word, count FROM counts_chunks)
    GROUP BY word
)

SELECT
    (row_number() OVER (ORDER BY count DESC, word) - 1)::INTEGER AS id,
    word,
    count,
    CASE
        WHEN morph__is_word(word) THEN 'word'
        WHEN word = '<s>' THEN 'edge'
        WHEN word = '<overlong>' THEN 'overlong'
        WHEN regexp_matches(word, '\pN') THEN 'number'
        ELSE 'punctuation'
    END AS kind
FROM counted
ORDER BY id;
