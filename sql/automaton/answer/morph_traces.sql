-- The paths through the automaton that end at a word, best first. A word with no analysis has one: itself.
-- Row: a path.
--   rank: 1 for the best
--   chain: the word forms, from the stem to the word
--   rules: the rule of each step
--   clusters: the cluster that each step leads to
--   edits: the number of letters changed
--   matches: the number of steps that reach a form's own cluster
--   probability: the product of the steps' probabilities
-- Example: FROM morph_traces('decisions')
-- Public.
CREATE MACRO morph_traces(w) AS TABLE
WITH RECURSIVE asked AS (
    SELECT morph_normalise(morph__typed) AS form FROM (SELECT w AS morph__typed)
),

-- Traces are built backwards from the word. Every form on one must be a possible stem of its `goal`. That is the word
-- itself, or for an unseen or irregular form, the known word that it comes from.
ends AS (
    SELECT form AS goal, [form] AS chain, []::VARCHAR[] AS rules, []::INTEGER[] AS clusters, 0 AS edits, 0 AS matches,
        []::DOUBLE[] AS step_scores, 1::DOUBLE AS probability
    FROM asked
    WHERE form IS NOT NULL
    UNION ALL
    SELECT parent, [parent, form], [rule], [to_cluster], edits, 0, [morph__automaton_step_score(probability, edits)], probability
    FROM (SELECT form, unnest(morph__automaton_unseen_steps(asked.form), recursive := true) FROM asked)
),

traces AS (
    FROM ends
    UNION ALL
    -- Only the three best traces of each length from each stem are kept. That is enough, and a long word would
    -- otherwise have a huge number of them.
    FROM (
        SELECT
            CASE WHEN step.kind = 'irregular' THEN step.parent ELSE traces.goal END AS goal,
            list_prepend(step.parent, traces.chain) AS chain,
            list_prepend(step.rule, traces.rules) AS rules,
            list_prepend(step.to_cluster, traces.clusters) AS clusters,
            traces.edits + step.edits AS edits,
            traces.matches + step.matches AS matches,
            list_append(traces.step_scores, morph__automaton_step_score(step.probability, step.edits)) AS step_scores,
            traces.probability * step.probability AS probability
        FROM traces
        JOIN morph__automaton_steps AS step ON step.word = traces.chain[1]
        WHERE NOT list_contains(traces.chain, step.parent)
            AND (step.kind = 'irregular' OR morph__automaton_is_possible_stem(step.parent_cores, traces.goal))
    )
    QUALIFY row_number() OVER (PARTITION BY goal, chain[1] ORDER BY morph__automaton_trace_order(chain, edits, matches, step_scores)) <= 3
)

SELECT
    row_number() OVER (ORDER BY morph__automaton_trace_order(chain, edits, matches, step_scores)) AS rank,
    chain, rules, clusters, edits, matches,
    round(probability, 6) AS probability
FROM traces
QUALIFY len(chain) > 1 OR count(*) OVER () = 1
ORDER BY rank;
