-- The known words under their bare form (see `morph__bare`), so that école is found when it is typed as ecole.
-- Row: a known word that is not its own bare form.
--   bare: its bare form
--   word: the word
--   stem: its stem
--   precedence: 1 for the commonest word with this bare form
CREATE TABLE morph__accented_stems AS
SELECT
    known.bare, word, stem,
    row_number() OVER (PARTITION BY known.bare ORDER BY rank NULLS LAST, word)::INTEGER AS precedence
FROM (SELECT *, morph__bare(word) AS bare FROM morph__known_stems) AS known
LEFT JOIN spellings_words USING (word)
WHERE known.bare <> word
ORDER BY known.bare, precedence;
