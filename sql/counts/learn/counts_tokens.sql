-- Every distinct token, as it is spelt.
-- Row: a token type.
--   id: its rank by count, from 0
--   word: the normalised token
--   count: occurrences
CREATE TEMP TABLE counts_tokens AS
SELECT (row_number() OVER (ORDER BY count DESC, word) - 1)::INTEGER AS id, word, count
FROM (SELECT word, sum(count)::BIGINT AS count FROM (SELECT unnest(tokens) AS word, count FROM counts_chunks) GROUP BY word);
