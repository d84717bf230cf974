-- A row is a word that the user has corrected, which need not be in the corpus.
SELECT word, morphs, stem FROM morph_corrections ORDER BY word;
