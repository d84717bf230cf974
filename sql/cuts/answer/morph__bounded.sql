-- Log probabilities, held within what one source of evidence may claim.
-- Example: SELECT morph__bounded(9.0)
CREATE MACRO morph__bounded(log_odds) AS least(greatest(log_odds, -$SUREST_LOG_ODDS), $SUREST_LOG_ODDS);
