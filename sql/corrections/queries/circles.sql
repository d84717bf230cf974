-- The words in `checked` whose corrections lead in a circle, as from a to b and from b to a.
-- Only then can a word's stem have a different stem of its own.
SELECT own.word
FROM morph__corrected_words AS own
SEMI JOIN checked USING (word)
JOIN morph__corrected_words AS next ON next.word = own.stem
WHERE next.stem <> own.stem
ORDER BY own.word;
