-- A row is a word in `checked` whose stem has another stem, which only a circle can cause: a to b, and b to a.
SELECT own.word
FROM morph__corrected_words AS own
SEMI JOIN checked USING (word)
JOIN morph__corrected_words AS next ON next.word = own.stem
WHERE next.stem <> own.stem
ORDER BY own.word;
