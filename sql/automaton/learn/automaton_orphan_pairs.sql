-- The candidates for irregular forms. Where a suffix pairs most words of two clusters, the words that are left without
-- a partner may belong together, as make and made do among verbs and their past tenses.
-- Row: a word that lacks the suffix, and a word of a linked cluster that never takes it and starts alike.
--   word: the possible irregular form
--   base: the word that it may be a form of
--   to_affix: the suffix that a regular form would have
--   spelling: how alike they are spelt, from 0 to 1
--   meaning: the cosine between their sentence vectors
CREATE TEMP TABLE automaton_orphan_pairs AS
-- Irregular forms are frequent, and a rare word's vector is noise.
WITH words AS MATERIALIZED (
    SELECT word, count, cluster, vector FROM automaton_words JOIN meaning_word_vectors USING (id) WHERE sentences >= 20
),

orphans AS (
    SELECT word, count, from_cluster, to_cluster, to_affix
    FROM words
    JOIN automaton_linked_clusters AS linked ON linked.to_cluster = words.cluster
    WHERE NOT ends_with(word, to_affix)
),

bases AS (
    SELECT words.word AS base, count AS base_count, from_cluster, to_cluster
    FROM words
    JOIN automaton_linked_clusters AS linked ON linked.from_cluster = words.cluster
    ANTI JOIN automaton_regular_steps AS step ON step.parent = words.word AND step.to_affix = linked.to_affix
    WHERE NOT ends_with(words.word, linked.to_affix)
),

alike AS MATERIALIZED (
    SELECT
        word, base, to_affix,
        round(1 - text_letter_distance(word, base) / greatest(length(word), length(base)), 3) AS spelling
    FROM orphans
    JOIN bases USING (from_cluster, to_cluster)
    WHERE word[1] = base[1] AND greatest(count, base_count) <= 10 * least(count, base_count) AND spelling >= 0.4
)

SELECT alike.*, round(list_dot_product(of_word.vector, of_base.vector)::DOUBLE, 3) AS meaning
FROM alike
JOIN words AS of_word ON of_word.word = alike.word
JOIN words AS of_base ON of_base.word = base;
