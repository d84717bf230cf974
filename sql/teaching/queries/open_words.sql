-- The corpus words that may be asked about, which are those that `closed` does not hold.
-- A row is a `word` with its `count` and its `stem`, the commonest first.
SELECT word, count, stem, word NOT IN (SELECT morph_normalise(word) FROM closed) AS is_open FROM words ORDER BY count DESC, word;
