-- The word at which a word's best trace through the automaton starts. Derivation is undone too.
-- Example: SELECT morph_automaton_stem('decisions')
-- Public.
CREATE MACRO morph_automaton_stem(w) AS morph__automaton_analysis(w)['chain'][1];
