-- The corpus words past the `lexeme_words` most frequent, which are treated as unseen words.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
--   lemma: its lemma
CREATE TABLE morph__rare_stems AS
-- The words are taken in batches, since their rewrites build lists that DuckDB cannot spill to disk.
WITH rare AS MATERIALIZED (
    SELECT word
    FROM (SELECT word, row_number() OVER (ORDER BY word) - 1 AS place FROM morph__groups ANTI JOIN morph__lexicon USING (word))
    WHERE place // 40000 = $batch
)

SELECT own.word, own.stem, coalesce(lemma, CASE WHEN morph__is_fluent() THEN own.stem ELSE morph__host(own.word, clitic_side) END) AS lemma
FROM morph__unseen_stems('rare') AS own
CROSS JOIN morph__clitic_side
LEFT JOIN morph__lexicon AS known ON known.word = own.stem
ORDER BY own.word;
