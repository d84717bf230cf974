-- How far to trust a word's cuts, from 0 to 1: their mean probability. For a word with no cut, it is the probability
-- that no cut was missed.
-- Example: SELECT morph_confidence('unhelpful')
-- Public.
CREATE MACRO morph_confidence(w) AS (
    WITH morph__argument AS MATERIALIZED (SELECT w AS morph__typed)
    SELECT analysis.confidence FROM morph__analysis_of('morph__argument') AS analysis
);
