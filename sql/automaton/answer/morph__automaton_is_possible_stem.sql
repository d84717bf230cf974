-- Whether a form may lie on a trace to the word `spelling`, by Freitag's test: without some known affix, the form must
-- be a substring of that word. So decide may lead to decisions, which contains deci.
-- `cores` holds the form without its longest suffix, and without its longest prefix.
-- Example: SELECT morph__automaton_is_possible_stem(['deci', 'cide'], 'decisions')
CREATE MACRO morph__automaton_is_possible_stem(cores, spelling) AS contains(spelling, cores[1]) OR contains(spelling, cores[-1]);
