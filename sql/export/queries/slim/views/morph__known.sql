-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__known AS
SELECT word, count::BIGINT AS count, morph__unpacked_list(word, morphs) AS morphs, morph__unpacked_list(word, chain) AS chain, confidence::DOUBLE AS confidence
FROM morph__packed AS packed
WHERE packed.morphs IS NOT NULL;
