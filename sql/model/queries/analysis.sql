-- The morphs, chain and confidence of one word, for `morphdb explain`.
SELECT morphs, chain, confidence FROM morph__analysis(?);
