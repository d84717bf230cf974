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
--   marked_near: of the words that have the marked affix next to the same letter as here, the share that the swap also
--     pairs
--   plain_near: the same for the plain affix
CREATE TEMP TABLE lexemes_pairs AS
WITH joints AS MATERIALIZED (
    SELECT affix_id, near, count(*) AS words FROM lexemes_splits JOIN lexemes_affixes USING (at_start, affix) GROUP BY ALL
),

-- A pair must not be evidence for itself, so it is taken out of the count. Only 0.9 is subtracted, so that a single
-- pair still ranks above none.
shares AS MATERIALIZED (
    SELECT swap_id, near, (pairs - 0.9) / marked.words AS marked_near, (pairs - 0.9) / plain.words AS plain_near
    FROM lexemes_joint_counts
    JOIN lexemes_edge_rules USING (swap_id)
    JOIN (SELECT affix_id AS marked_affix, near, words FROM joints) AS marked USING (marked_affix, near)
    JOIN (SELECT affix_id AS plain_affix, near, words FROM joints) AS plain USING (plain_affix, near)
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
    marked_near::FLOAT AS marked_near,
    plain_near::FLOAT AS plain_near
FROM lexemes_candidates AS pair
JOIN lexemes_rules AS rule USING (rule_id)
LEFT JOIN lexemes_edge_rules AS swap ON swap.swap_id = abs(rule.swap_id)
LEFT JOIN lexemes_cores AS core USING (core_id)
LEFT JOIN shares ON shares.swap_id = rule.swap_id AND shares.near = core.near
ORDER BY pair.marked, pair.plain;
