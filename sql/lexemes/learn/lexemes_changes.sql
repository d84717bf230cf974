-- The second changes, which may come with a main swap: ge- in gesagt beside sagen, or ä in Häuser beside Haus.
-- Row: a change.
--   change_id: its number, from 1
--   place: start, end, inside or doubled
--   marked_letters: what it takes away; empty for a doubling
--   plain_letters: what it puts there
CREATE TEMP TABLE lexemes_changes AS
WITH at_lesser_end AS (
    SELECT CASE WHEN at_start THEN 'start' ELSE 'end' END AS place, marked_letters, plain_letters
    FROM lexemes_edge_rules, morph__direction
    WHERE at_start <> (prefix_share > 0.5)
    ORDER BY swap_id
    LIMIT 20
)

SELECT (row_number() OVER (ORDER BY place, marked_letters, plain_letters))::INTEGER AS change_id, *
FROM (
    FROM at_lesser_end
    UNION ALL
    SELECT 'inside', marked_letters, plain_letters FROM lexemes_inner_swaps
    UNION ALL
    SELECT 'doubled', '', ''
);
