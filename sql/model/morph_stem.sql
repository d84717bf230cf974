-- A key shared by the inflected forms of one word, for search and GROUP BY. It need not be a word.
-- Example: SELECT morph_stem('decisions')
-- Public.
CREATE MACRO morph_stem(w) AS (SELECT analysis.stem FROM morph_analysis(w) AS analysis);
