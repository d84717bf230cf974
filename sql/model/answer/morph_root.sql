-- The first form of a word's chain, shared by its derived words too.
-- Example: SELECT morph_root('decisions')
-- Public.
CREATE MACRO morph_root(w) AS (SELECT analysis.root FROM morph__analysis(w) AS analysis);
