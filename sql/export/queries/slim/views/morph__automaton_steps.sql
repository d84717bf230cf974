-- The table of this name, from the packed steps of a slim model.
CREATE VIEW morph__automaton_steps AS
SELECT * REPLACE (morph__unpacked(word, parent) AS parent, morph__unpacked_list(word, parent_cores) AS parent_cores)
FROM morph__packed_steps;
