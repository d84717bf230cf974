-- The stems of the corpus words past the `lexeme_words` most frequent, which are found as for unseen words.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
CREATE TABLE morph__rare_stems AS
-- The words are taken in batches, since their rewrites build lists that DuckDB cannot spill to disk.
WITH rare AS MATERIALIZED (
    SELECT word
    FROM (SELECT word, row_number() OVER (ORDER BY word) - 1 AS place FROM vocabulary ANTI JOIN morph__known_stems USING (word))
    WHERE place // 40000 = $batch
)

SELECT word, stem FROM morph__unseen_stems('rare') ORDER BY word;
