-- The best trace of each word, such as work, worker, workers. The search runs backwards from the word, since only
-- possible stems of that word may lie on its path.
-- Row: one of the automaton's words.
--   word: the normalised word
--   chain: the word forms from its stem to itself
--   edits: the letters changed along the trace
--   matches: how many of its steps lead to a form's own cluster
--   step_scores: the `morph__automaton_step_score` of each step, last step first
CREATE TEMP TABLE automaton_best_traces AS
WITH RECURSIVE traces AS (
    SELECT word, word AS goal, [word] AS chain, 0 AS edits, 0 AS matches, []::DOUBLE[] AS step_scores
    FROM automaton_words
    UNION ALL
    -- A better trace stays better when both grow by one step, so each round keeps one trace from each stem.
    FROM (
        SELECT
            traces.word,
            -- `goal` is the word that every form on the trace must be a possible stem of. An irregular form such as
            -- sold does not contain its stem, so its base, sell, becomes the goal.
            CASE WHEN step.kind = 'irregular' THEN step.parent ELSE goal END AS goal,
            list_prepend(step.parent, chain) AS chain,
            traces.edits + step.edits AS edits,
            traces.matches + step.matches AS matches,
            list_append(step_scores, morph__automaton_step_score(probability, step.edits)) AS step_scores
        FROM traces
        JOIN morph__automaton_steps AS step ON step.word = chain[1]
        WHERE NOT list_contains(chain, step.parent)
            AND (step.kind = 'irregular' OR morph__automaton_is_possible_stem(parent_cores, traces.goal))
    )
    QUALIFY row_number() OVER (PARTITION BY word, goal, chain[1] ORDER BY morph__automaton_trace_order(chain, edits, matches, step_scores)) = 1
)

SELECT word, chain, edits, matches, step_scores
FROM traces
QUALIFY row_number() OVER (PARTITION BY word ORDER BY morph__automaton_trace_order(chain, edits, matches, step_scores)) = 1;
