-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__automaton_analyses AS
SELECT word, morph__unpacked_list(word, trace) AS chain, trace_cuts AS cuts, edits, matches, step_scores::DOUBLE[] AS step_scores
FROM morph__packed
WHERE trace IS NOT NULL;
