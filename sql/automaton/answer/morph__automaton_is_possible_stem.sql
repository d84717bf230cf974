-- Freitag's test of a form on the way to a word: without some known affix, it is a substring of that word.
-- `cores` holds the form without its longest suffix, and without its longest prefix.
-- Example: SELECT morph__automaton_is_possible_stem(['deci', 'cide'], 'decisions')
CREATE MACRO morph__automaton_is_possible_stem(cores, spelling) AS contains(spelling, cores[1]) OR contains(spelling, cores[-1]);
