-- The best trace of each known word, with the cuts that its steps make.
-- Row: one of the automaton's words.
--   word: the normalised word
--   chain: the word forms from its stem to itself
--   cuts: the numbers of characters after which it is cut
--   edits: the letters changed along the trace
--   matches: the number of steps that lead to a form's own cluster
--   step_scores: the `morph__automaton_step_score` of each step, last step first
CREATE TABLE morph__automaton_analyses AS
WITH RECURSIVE walks AS (
    SELECT word, chain, 1 AS place, []::INTEGER[] AS cuts FROM automaton_best_traces
    UNION ALL
    SELECT walks.word, chain, place + 1, morph__automaton_step_cuts(step.word, cuts, kind, from_affix, to_affix)
    FROM walks
    JOIN morph__automaton_steps AS step ON step.parent = chain[place] AND step.word = chain[place + 1]
)

SELECT word, best.chain, cuts, edits, matches, step_scores
FROM automaton_best_traces AS best
JOIN walks USING (word)
WHERE place = len(best.chain)
ORDER BY word;
