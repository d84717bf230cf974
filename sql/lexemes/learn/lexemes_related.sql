-- All pairs that some rule relates. A rule is a swap, a second change, or one of each.
-- Row: a pair, under one rule.
CREATE TEMP VIEW lexemes_related AS
SELECT marked, plain, swap_id, change_id, core_id, NULL::INTEGER AS core_size, NULL::INTEGER AS position, core_weight
FROM lexemes_edge_pairs
JOIN lexemes_edge_rules USING (marked_affix, plain_affix)
UNION ALL
-- These pairs have no row in `lexemes_cores`, so their `core_weight` comes from how many letters they share. Six or more give
-- the full 1000.
SELECT marked, plain, swap_id, change_id, NULL, core_size, position, (1000 * least(core_size / 6, 1) ** 2)::INTEGER
FROM lexemes_changed_pairs;
