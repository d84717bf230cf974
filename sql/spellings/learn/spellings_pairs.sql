-- The spellings that may be one word, since they have the same bare form.
-- Row: two such spellings, in each order.
--   word: one spelling
--   other: the other
--   bare: their bare form
--   count: occurrences of the one
--   other_count: occurrences of the other
CREATE TEMP TABLE spellings_pairs AS
SELECT one.word, other.word AS other, bare, one.count, other.count AS other_count
FROM spellings_words AS one
JOIN spellings_words AS other USING (bare)
WHERE one.word <> other.word;
