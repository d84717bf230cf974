-- The steps from a word's root to the word.
-- Example: SELECT morph_chain('decisions')
-- Public.
CREATE MACRO morph_chain(w) AS (
    WITH morph__argument AS MATERIALIZED (SELECT w AS morph__typed)
    SELECT analysis.chain FROM morph__analysis_of('morph__argument') AS analysis
);
