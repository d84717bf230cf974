-- The hundred heaviest swaps. They show which end of a word matters, and only they combine with a second change.
-- Row: as in `lexemes_edge_rules`.
CREATE TEMP VIEW lexemes_main_swaps AS FROM lexemes_edge_rules WHERE swap_id <= 100 AND marked_affix <> plain_affix;
