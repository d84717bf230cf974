-- The log probability of a parent that is made for one child alone, in the unit of `morph__parses`.
-- Example: SELECT morph__fresh_score()
CREATE MACRO morph__fresh_score() AS ($SCORE_UNIT * ln($FRESH_PARENT))::INTEGER;
