-- The stems of the commonest corpus words in a model of format 1, to be looked up in memory.
SELECT word, stem FROM morph__lexicon ORDER BY count DESC LIMIT $words;
