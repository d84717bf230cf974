-- The `lexemes_irregular_pairs` that fill a gap. Where a suffix pairs most words of two clusters, the words that are left without
-- a partner may belong together, as make and made do among verbs and their past tenses.
-- Row: a word that lacks the suffix, and a word of a linked cluster that never takes it and starts alike.
--   word: the possible irregular form
--   base: the word that it may be a form of
--   to_affix: the suffix that a regular form would have
--   score: from 0 to 1: the cosine between their vectors, times the square root of their likeness in spelling
CREATE TEMP TABLE automaton_orphan_pairs AS
WITH words AS MATERIALIZED (
    SELECT word_id, known.* FROM lexemes_words JOIN automaton_words AS known USING (id)
)

SELECT form.word, base.word AS base, linked.to_affix, round(meaning * sqrt(spelling), 3) AS score
FROM (SELECT unnest([marked, plain]) AS form_id, unnest([plain, marked]) AS base_id, spelling, meaning FROM lexemes_irregular_pairs)
JOIN words AS form ON form.word_id = form_id
JOIN words AS base ON base.word_id = base_id
JOIN automaton_linked_clusters AS linked ON linked.to_cluster = form.cluster AND linked.from_cluster = base.cluster
ANTI JOIN automaton_regular_steps AS step ON step.parent = base.word AND step.to_affix = linked.to_affix
WHERE form.word[1] = base.word[1] AND NOT ends_with(form.word, linked.to_affix) AND NOT ends_with(base.word, linked.to_affix);
