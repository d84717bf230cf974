-- The changes that a rule may make besides swapping an affix, which are called second changes. gesagt differs from
-- sagen by the swap -t/-en and by ge-, and Häuser from Haus by -er and by a mark. A second change is inside the word, or
-- is a doubling, or is at the end of the word where the language changes less.
-- Row: a change.
--   change_id: its number, from 1
--   place: start, end, inside, doubled or marks
--   marked_letters: the letters in the word that has the change, such as um or ·ie; empty for a doubling; for marks, what
--     became of them
--   plain_letters: the letters in their place in the other word
CREATE TEMP TABLE lexemes_changes AS
WITH at_lesser_end AS (
    SELECT CASE WHEN at_start THEN 'start' ELSE 'end' END AS place, marked_letters, plain_letters
    FROM lexemes_edge_rules, morph__direction
    WHERE at_start <> (prefix_share > 0.5) AND marked_affix <> plain_affix
    ORDER BY swap_id
    LIMIT 20
)

FROM (VALUES (1, 'marks', 'moved', ''), (2, 'marks', 'added', ''), (3, 'marks', 'dropped', '')) AS marks (change_id, place, marked_letters, plain_letters)
UNION ALL
SELECT (3 + row_number() OVER (ORDER BY place, marked_letters, plain_letters))::INTEGER, *
FROM (
    FROM at_lesser_end
    UNION ALL
    SELECT 'inside', marked_letters, plain_letters FROM lexemes_inner_swaps
    UNION ALL
    SELECT 'inside', marked_letters, plain_letters FROM lexemes_pattern_swaps
    UNION ALL
    SELECT 'doubled', '', ''
);
