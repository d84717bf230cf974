-- A row is a word in `checked` that has nothing to undo.
SELECT DISTINCT word
FROM checked
WHERE word NOT IN (SELECT morph_normalise(word) FROM morph_answers WHERE source IN ('annotations', 'correct'))
ORDER BY word;
