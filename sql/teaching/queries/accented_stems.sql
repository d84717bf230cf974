-- The rows of `morph__accented_stems` for the stems as they are now. A word that an answer added comes last.
SELECT known.bare, word, known.stem, row_number() OVER (PARTITION BY known.bare ORDER BY precedence NULLS LAST, word)::INTEGER AS precedence
FROM (SELECT *, morph__bare(word) AS bare FROM morph__known_stems) AS known
LEFT JOIN morph__accented_stems USING (word)
WHERE known.bare <> word
ORDER BY 1, 4;
