-- The learnt rows of `morph__rewrites`, while that holds the rewrites that were taught. Otherwise empty.
-- Row: a rewrite at one edge.
--   at_start: whether the edge is a beginning
--   edge: its letters
--   taken: how many characters are taken off that end
--   put: the letters that are put there
--   percent: the percentage of the words with this edge that take the rewrite
--   is_guess: whether it is the one to take if no rewrite leads to a known word
CREATE TABLE morph__untaught_rewrites (at_start BOOLEAN, edge VARCHAR, taken TINYINT, put VARCHAR, percent TINYINT, is_guess BOOLEAN);
