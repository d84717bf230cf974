-- How good a step is: its probability, cut twentyfold for each letter that it changes. So ruling comes
-- from rule and not from ruled, while a likely use => using still beats an unlikely us => using.
-- Example: SELECT morph__automaton_step_merit(0.4, 4) > morph__automaton_step_merit(0.01, 3)
CREATE MACRO morph__automaton_step_merit(probability, edits) AS round(ln(greatest(probability, 1e-6)) - 3 * edits, 6);
