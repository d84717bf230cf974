-- How good a step is: the log of its probability, less 3 for each letter that it changes. That divides the probability
-- by about twenty for each letter. So ruling comes from rule and not from ruled, while a likely step from use to using
-- still beats an unlikely one from us.
-- Example: SELECT morph__automaton_step_score(0.4, 4) > morph__automaton_step_score(0.01, 3)
CREATE MACRO morph__automaton_step_score(probability, edits) AS round(ln(greatest(probability, 1e-6)) - 3 * edits, 6);
