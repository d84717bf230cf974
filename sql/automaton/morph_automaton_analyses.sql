-- The path search: the best trace of each known word.
-- Row: one of the automaton's words.
--   word: the normalised word
--   chain: the word forms from its stem to itself
--   cuts: the numbers of characters after which it is cut
--   edits: the letters changed along the trace
--   matches: the steps that lead to a form's own cluster
--   merits: those of its steps, last step first
CREATE TABLE morph_automaton_analyses AS
WITH RECURSIVE traces AS (
    SELECT word, [word] AS chain, []::INTEGER[] AS cuts, 0 AS edits, 0 AS matches, []::DOUBLE[] AS merits
    FROM automaton_words
    UNION ALL
    -- A better trace stays better when both grow by one step, so each round keeps one trace a word.
    FROM (
        SELECT
            step.word,
            list_append(chain, step.word) AS chain,
            morph_step_cuts(step.word, cuts, kind, from_affix, to_affix) AS cuts,
            traces.edits + step.edits AS edits,
            traces.matches + step.matches AS matches,
            list_prepend(morph_step_merit(probability, step.edits), merits) AS merits
        FROM traces
        JOIN morph_automaton_steps AS step ON step.parent = traces.word
        WHERE NOT list_contains(chain, step.word)
    )
    QUALIFY row_number() OVER (PARTITION BY word ORDER BY morph_trace_order(chain, edits, matches, merits)) = 1
)

FROM traces
QUALIFY row_number() OVER (PARTITION BY word ORDER BY morph_trace_order(chain, edits, matches, merits)) = 1
ORDER BY word;
