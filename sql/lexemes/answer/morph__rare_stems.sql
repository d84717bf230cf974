-- The stems of the corpus words past the `lexeme_words` most frequent, which are found as for unseen words.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
CREATE TABLE morph__rare_stems AS
-- In batches, since DuckDB cannot spill the lists that each word's rewrites build.
WITH rare AS MATERIALIZED (
    SELECT word
    FROM (SELECT word, row_number() OVER (ORDER BY word) - 1 AS place FROM vocabulary ANTI JOIN morph__known_stems USING (word))
    WHERE place // 40000 = $batch
)

SELECT word, stem FROM morph__unseen_stems('rare') ORDER BY word;
