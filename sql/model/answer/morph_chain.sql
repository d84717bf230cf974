-- The steps from a word's root to the word.
-- Example: SELECT morph_chain('decisions')
-- Public.
CREATE MACRO morph_chain(w) AS (SELECT analysis.chain FROM morph__analysis(w) AS analysis);
