-- The word forms along a word's best trace through the automaton, from its stem to itself.
-- Example: SELECT morph_automaton_chain('decisions')
-- Public.
CREATE MACRO morph_automaton_chain(w) AS morph__automaton_analysis(w)['chain'];
