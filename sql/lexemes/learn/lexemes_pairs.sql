-- The candidate pairs, with the evidence that SQL gathers about each. The kernel adds evidence from contexts.
-- Row: a pair.
--   marked: the word with the marked affix or the second change
--   plain: the other word
--   rule_id: the rule
--   at_start: whether the rule's swap is at the start of the word
--   rough_score: the first guess of `lexemes_candidates`
--   core_size: the characters that the two share
--   core_words: how many words have that core
--   core_branches: in how many ways they go on
--   core_as_affix: the core's weight as an affix at the other end. aangaan and aankyk share no root, but a prefix
--   core_as_word: its rank by count, if it is a word
--   marked_near: of the words that have the marked affix next to the same letter as here, the share that the swap also
--     pairs
--   plain_near: the same for the plain affix
--   marked_far: as `marked_near`, but next to the same two letters
--   plain_far: the same for the plain affix
CREATE TEMP TABLE lexemes_pairs AS
WITH shares AS MATERIALIZED (
    -- A pair must not be evidence for itself, so it is taken out of the count. Only 0.9 is subtracted, so that a single
    -- pair still ranks above none.
    SELECT seen.swap_id, near, far, (seen.words - 0.9) / marked.words AS marked, (seen.words - 0.9) / plain.words AS plain
    FROM lexemes_joint_counts AS seen
    JOIN lexemes_edge_rules USING (swap_id)
    JOIN (SELECT affix_id AS marked_affix, near, far, words FROM lexemes_joint_counts) AS marked USING (marked_affix, near, far)
    JOIN (SELECT affix_id AS plain_affix, near, far, words FROM lexemes_joint_counts) AS plain USING (plain_affix, near, far)
)

SELECT
    pair.marked,
    pair.plain,
    rule_id,
    swap.at_start,
    rough_score,
    coalesce(core_size, length(core.core))::FLOAT AS core_size,
    core.words::FLOAT AS core_words,
    core.branches::FLOAT AS core_branches,
    coalesce(as_affix.weight, 0 * core.words)::FLOAT AS core_as_affix,
    (as_word.word_id + 1)::FLOAT AS core_as_word,
    by_one.marked::FLOAT AS marked_near,
    by_one.plain::FLOAT AS plain_near,
    by_two.marked::FLOAT AS marked_far,
    by_two.plain::FLOAT AS plain_far
FROM lexemes_candidates AS pair
JOIN lexemes_rules AS rule USING (rule_id)
LEFT JOIN lexemes_edge_rules AS swap ON swap.swap_id = abs(rule.swap_id)
LEFT JOIN lexemes_cores AS core USING (core_id)
LEFT JOIN lexemes_affixes AS as_affix ON as_affix.at_start = (NOT core.at_start) AND as_affix.affix = core.core
LEFT JOIN lexemes_words AS as_word ON as_word.letters = core.core
LEFT JOIN (FROM shares WHERE far = 0) AS by_one ON by_one.swap_id = rule.swap_id AND by_one.near = core.near
LEFT JOIN shares AS by_two ON by_two.swap_id = rule.swap_id AND by_two.near = core.near AND by_two.far = core.far
ORDER BY pair.marked, pair.plain;
