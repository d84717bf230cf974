-- The swaps of `lexemes_edge_rules`, from which the chains take their candidates, as the chains see words.
-- Row: a swap, in each direction.
--   swap_id: the swap
--   is_suffix: whether it is at the end of the word
--   is_forward: whether the child has the marked affix
--   child_end: the child's letters
--   parent_end: the parent's letters
--   weight: its pairs, each counted by the weight of its core
CREATE TEMP TABLE chains_swaps AS
SELECT
    swap_id, at_start = is_prefixing AS is_suffix, is_forward,
    morph__mirror(if(is_forward, marked_letters, plain_letters), is_prefixing) AS child_end,
    morph__mirror(if(is_forward, plain_letters, marked_letters), is_prefixing) AS parent_end,
    weight
FROM lexemes_edge_rules, morph__direction, (VALUES (true), (false)) AS directions (is_forward)
WHERE child_end <> '';
