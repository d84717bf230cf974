-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__word_clusters AS
SELECT word, cluster FROM morph__packed WHERE cluster IS NOT NULL;
