-- One row if the counts hold a word, and else none.
SELECT chunk
FROM (SELECT chunk FROM counted_pairs UNION ALL SELECT chunk FROM counted_words)
WHERE regexp_matches(chunk, '\pL')
LIMIT 1;
