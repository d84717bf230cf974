-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__links AS
SELECT word AS form, 'suffix' AS kind, morph__unpacked(word, parent) AS parent, cut
FROM morph__packed
WHERE cut IS NOT NULL;
