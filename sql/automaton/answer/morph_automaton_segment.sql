-- A word's morphs, cut at the affixes of its best trace through the automaton.
-- Example: SELECT morph_automaton_segment('decisions')
-- Public.
CREATE MACRO morph_automaton_segment(w) AS morph__automaton_analysis(w)['morphs'];
