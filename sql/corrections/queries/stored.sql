-- The corrections of the model that is about to be replaced.
SELECT word, morphs, stem FROM morph_corrections ORDER BY word;
