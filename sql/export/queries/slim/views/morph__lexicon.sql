-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__lexicon AS
SELECT word, morph__unpacked(word, stem) AS stem, morph__unpacked(word, lemma) AS lemma, certainty, source, follows
FROM morph__packed AS packed
WHERE packed.stem IS NOT NULL;
