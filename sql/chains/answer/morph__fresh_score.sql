-- The log probability that a parent is made for one child alone, and is shared with no other word.
-- It is in hundredths of a nat, like the other scores of `morph__parses`.
-- Example: SELECT morph__fresh_score()
CREATE MACRO morph__fresh_score() AS ($SCORE_UNIT * ln($FRESH_PARENT))::INTEGER;
