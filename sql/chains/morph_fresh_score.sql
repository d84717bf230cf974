-- The log probability of a parent that is made for one child alone, in the unit of `morph_parses`.
-- Example: SELECT morph_fresh_score()
CREATE MACRO morph_fresh_score() AS ($SCORE_UNIT * ln($FRESH_PARENT))::INTEGER;
