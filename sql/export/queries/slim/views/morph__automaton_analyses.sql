-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__automaton_analyses AS
SELECT word, morph__unpacked_list(word, trace) AS chain, trace_cuts AS cuts, edits, matches, merits::DOUBLE[] AS merits
FROM morph__packed
WHERE trace IS NOT NULL;
