-- The best trace of any word, as its `chain` and `morphs`. An unseen word extends the best trace of a known one.
-- Example: SELECT morph__automaton_analysis('Refinancings')
CREATE MACRO morph__automaton_analysis(w) AS
(
    SELECT coalesce(
        (
            SELECT {'chain': known.chain, 'morphs': morph__cut(known.word, known.cuts)}
            FROM morph__automaton_analyses AS known
            WHERE known.word = asked.form
        ),
        (
            SELECT {
                'chain': list_append(base.chain, step.word),
                'morphs': morph__cut(step.word, morph__automaton_step_cuts(step.word, base.cuts, step.kind, step.from_affix, step.to_affix))
            }
            FROM (SELECT unnest(morph__automaton_unseen_steps(asked.form), recursive := true)) AS step
            JOIN morph__automaton_analyses AS base ON base.word = step.parent
            ORDER BY morph__automaton_trace_order(
                base.chain, base.edits + step.edits, base.matches,
                list_prepend(morph__automaton_step_score(step.probability, step.edits), base.step_scores)
            )
            LIMIT 1
        ),
        {'chain': [asked.form], 'morphs': [asked.form]}
    )
    FROM (SELECT morph_normalise(w) AS form) AS asked
    WHERE asked.form IS NOT NULL
);
