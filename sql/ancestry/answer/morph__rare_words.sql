-- The corpus words past the `chain_words` most frequent, analysed as unseen words.
-- Row: a word.
--   word: the normalised word
--   count: occurrences
--   morphs: its morphs
--   chain: its root, the known words in between, and itself
--   confidence: how far to trust the cuts
CREATE TABLE morph__rare_words AS
-- The words are taken in batches, since each analysis builds lists that DuckDB cannot spill to disk.
WITH rare AS MATERIALIZED (
    SELECT word, count
    FROM (SELECT word, count, row_number() OVER (ORDER BY word) - 1 AS place FROM vocabulary ANTI JOIN morph__known USING (word))
    WHERE place // 40000 = $batch
)

SELECT word, count, morphs, chain, confidence
FROM morph__unseen('rare')
JOIN rare USING (word)
ORDER BY word;
