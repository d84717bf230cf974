-- The steps that a trace may take between known words: by an arc, or to an irregular form.
-- Row: a word and a parent.
--   word: the word that the step leads to
--   parent: the word that it leads from
--   rule: the heaviest rule that makes the change, or `irregular`
--   kind: prefix, suffix or irregular
--   from_affix: the parent's affix
--   to_affix: the word's affix
--   to_cluster: the cluster that the step gives the word: its own, if an arc leads there
--   matches: 1 if that is its own cluster, or else 0
--   edits: the letters that its affixes change
--   probability: the sum over the arcs that make the change, or the irregular form's score
--   parent_cores: the parent without its longest known suffix, and without its longest known prefix
CREATE TABLE morph__automaton_steps AS
WITH steps AS (
    FROM automaton_regular_steps
    UNION ALL
    SELECT word, base, 'irregular', 'irregular', '', '', cluster, 1, 0, score
    FROM automaton_irregular_forms
    JOIN automaton_words USING (word)
)

SELECT steps.*, cores AS parent_cores
FROM steps
JOIN automaton_cores ON automaton_cores.word = parent
ORDER BY steps.word, parent;
