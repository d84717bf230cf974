-- The stems of the corrected words and of their known forms.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
--   learnt_stem: the stem that it would have had
--   base: the corrected word that it follows, or itself
CREATE TABLE morph__corrected_stems AS
WITH same_groups AS MATERIALIZED (
    SELECT word, stem, word AS relative
    FROM (FROM morph__known_stems UNION ALL FROM morph__rare_stems)
    ANTI JOIN morph__corrected_words USING (word)
    WHERE stem IN (SELECT learnt_stem FROM morph__corrected_words)
)

SELECT word, stem, learnt_stem, word AS base FROM morph__corrected_words
UNION ALL
SELECT word, followers.stem, same_groups.stem, base FROM morph__followers('same_groups') AS followers JOIN same_groups USING (word)
ORDER BY word;
