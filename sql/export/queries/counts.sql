-- A row is a corpus word, the most frequent first.
SELECT word, count FROM morph__words ORDER BY count DESC, word;
