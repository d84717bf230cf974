-- All that the chains say about a word that is given as a value.
-- Row: the one result, with the columns of `morph__analysis_of`.
-- Example: FROM morph__analysis('Unhelpful')
CREATE MACRO morph__analysis(w) AS TABLE
-- DuckDB pastes the argument in as text. It is read in a SELECT with no FROM, so that no column of the model's tables
-- can be mistaken for a column of the caller's. The other macros that take a word do the same.
WITH morph__argument AS MATERIALIZED (SELECT w AS morph__typed)
FROM morph__analysis_of('morph__argument');
