-- The key that sorts the traces of one word, best first. `step_scores` runs from the last step to the first.
-- Example: SELECT morph__automaton_trace_order(['use', 'using'], 4, 1, [-12.9]) < morph__automaton_trace_order(['us', 'using'], 3, 1, [-13.6])
CREATE MACRO morph__automaton_trace_order(chain, edits, matches, step_scores) AS
{
    -- The lists are compared step by step, and the 1000 at the end is worse than any step. So of two traces with the
    -- same last steps, the one that goes further back comes first.
    'support': CASE WHEN $automaton_ranking = 'support' THEN list_append(list_transform(step_scores, lambda score: -score), 1000) END,
    'shorter_stem': length(chain[1]),
    'fewer_edits': edits,
    'more_right_clusters': -matches,
    'longer_trace': -len(chain),
    'spelling': chain
};
