-- A word's morphs, which spell the normalised word. A word with no analysis comes back whole.
-- Example: SELECT morph_segment('unhelpful')
-- Public.
CREATE MACRO morph_segment(w) AS (
    WITH morph__argument AS MATERIALIZED (SELECT w AS morph__typed)
    SELECT analysis.morphs FROM morph__analysis_of('morph__argument') AS analysis
);
