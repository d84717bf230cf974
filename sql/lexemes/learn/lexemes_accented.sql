-- The rows of `morph__accented_stems`. `source` names a relation of `word`s with their `rank`, and a word that it lacks
-- comes last.
CREATE TEMP MACRO lexemes_accented(source) AS TABLE
SELECT known.bare, word, stem, row_number() OVER (PARTITION BY known.bare ORDER BY rank NULLS LAST, word)::INTEGER AS precedence
FROM (SELECT *, morph__bare(word) AS bare FROM morph__known_stems) AS known
LEFT JOIN (SELECT word, rank FROM query_table(source)) USING (word)
WHERE known.bare <> word
ORDER BY known.bare, precedence;
