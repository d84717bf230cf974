-- The key that sorts the traces of one word, best first. `probabilities` runs from the last step to the first.
-- Example: SELECT morph_trace_order(['use', 'using'], 4, 1, [0.4]) < morph_trace_order(['us', 'using'], 3, 1, [0.02])
CREATE MACRO morph_trace_order(chain, edits, matches, probabilities) AS
{
    -- The closing 0 puts a trace that stops behind one that goes on.
    'support': CASE WHEN $automaton_ranking = 'support' THEN list_append(list_transform(probabilities, lambda step: -step), 0) END,
    'shorter_stem': length(chain[1]),
    'fewer_edits': edits,
    'more_right_clusters': -matches,
    'longer_trace': -len(chain),
    'spelling': chain
};
