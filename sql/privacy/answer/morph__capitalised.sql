-- The words that the corpus writes only with a capital.
-- Row: such a word.
--   word: the normalised word
CREATE TABLE morph__capitalised AS
SELECT word
FROM (SELECT chunk, unnest(tokens) AS word FROM counts_chunks)
SEMI JOIN vocabulary USING (word)
GROUP BY word
HAVING NOT bool_or(chunk = lower(chunk) OR contains(chunk, word))
ORDER BY word;
