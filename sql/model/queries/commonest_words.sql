-- The analyses of the commonest corpus words, to be looked up in memory.
FROM morph__words ORDER BY count DESC LIMIT $words;
