-- The swaps of one affix for another that relate several pairs of words, such as -ies for -y.
-- Row: a swap.
--   swap_id: its rank by weight, from 1
--   at_start: whether it is at the start of the word
--   marked_affix: the longer or rarer affix, by its id
--   plain_affix: the other affix
--   marked_letters: the letters of the first
--   plain_letters: the letters of the second
--   weight: its pairs, each counted by the weight of its core
CREATE TEMP TABLE lexemes_edge_rules AS
WITH counted AS (
    SELECT marked_affix, plain_affix, sum(core_weight) / 1000 AS weight
    FROM lexemes_edge_pairs
    GROUP BY ALL
    HAVING lexemes_is_attested(sum(core_weight) / 1000, count(*))
)

SELECT
    (row_number() OVER (ORDER BY counted.weight DESC, marked_affix, plain_affix))::INTEGER AS swap_id,
    marked.at_start,
    marked_affix,
    plain_affix,
    marked.affix AS marked_letters,
    plain.affix AS plain_letters,
    counted.weight
FROM counted
JOIN lexemes_affixes AS marked ON marked.affix_id = marked_affix
JOIN lexemes_affixes AS plain ON plain.affix_id = plain_affix;
