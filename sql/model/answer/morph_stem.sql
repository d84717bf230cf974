-- A key shared by the inflected forms of one word, for search and GROUP BY. It need not be a word.
-- Example: SELECT morph_stem('decisions')
-- Public.
CREATE MACRO morph_stem(w) AS (
    WITH morph__asked AS MATERIALIZED (SELECT morph_normalise(morph__typed) AS word FROM (SELECT w AS morph__typed))
    SELECT stemming.stem FROM morph__stemming('morph__asked') AS stemming
);
