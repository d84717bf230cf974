-- A row is a word in `checked` that has no correction to undo.
SELECT DISTINCT word FROM checked WHERE word NOT IN (SELECT morph_normalise(word) FROM morph_corrections) ORDER BY word;
