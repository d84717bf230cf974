-- A key shared by the inflected forms of one word, for search and GROUP BY. It need not be a word.
-- Example: SELECT morph_stem('decisions')
-- Public.
CREATE MACRO morph_stem(w) AS (
    WITH morph_asked AS MATERIALIZED (SELECT morph_normalise(morph_argument) AS word FROM (SELECT w AS morph_argument))
    SELECT stemming.stem FROM morph__stemming('morph_asked') AS stemming
);
