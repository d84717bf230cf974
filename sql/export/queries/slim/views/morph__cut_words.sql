-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__cut_words AS
SELECT word AS piece, commonness, forms FROM morph__packed WHERE forms IS NOT NULL;
