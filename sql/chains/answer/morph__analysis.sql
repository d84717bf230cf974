-- All that the chains say about a word that is given as a value.
-- Row: the one result, with the columns of `morph__analysis_of`.
-- Example: FROM morph__analysis('Unhelpful')
CREATE MACRO morph__analysis(w) AS TABLE
WITH morph__argument AS MATERIALIZED (SELECT w AS typed)
FROM morph__analysis_of('morph__argument');
