-- A row is a word in `checked` whose corrections lead back to it, as with a to b and b to a.
SELECT own.word, own.stem
FROM morph_corrected_words AS own
SEMI JOIN checked USING (word)
JOIN morph_corrected_words AS next ON next.word = own.stem
WHERE next.stem = own.word AND own.stem <> own.word
ORDER BY own.word;
