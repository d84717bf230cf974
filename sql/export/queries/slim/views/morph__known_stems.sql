-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__known_stems AS
SELECT word, morph__unpacked(word, stem) AS stem FROM morph__packed AS packed WHERE packed.stem IS NOT NULL;
