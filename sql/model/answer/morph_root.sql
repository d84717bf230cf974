-- The first form of a word's chain, shared by its derived words too.
-- Example: SELECT morph_root('decisions')
-- Public.
CREATE MACRO morph_root(w) AS (
    WITH morph__argument AS MATERIALIZED (SELECT w AS morph__typed)
    SELECT analysis.root FROM morph__analysis_of('morph__argument') AS analysis
);
