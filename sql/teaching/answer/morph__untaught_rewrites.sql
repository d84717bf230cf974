-- The learnt rows of `morph__rewrites`, while that holds the rewrites that were taught. Otherwise empty.
-- Row: a rewrite at one edge.
--   at_start, edge, taken, put, percent, is_guess: as in `morph__rewrites`
CREATE TABLE morph__untaught_rewrites (at_start BOOLEAN, edge VARCHAR, taken TINYINT, put VARCHAR, percent TINYINT, is_guess BOOLEAN);
