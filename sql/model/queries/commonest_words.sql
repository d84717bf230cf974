-- The analyses of the commonest corpus words, to be looked up in memory.
FROM morph__lexicon ORDER BY count DESC LIMIT $words;
