-- Log odds held between two limits, so that no one source of evidence is too sure to be outvoted by the others.
-- Example: SELECT morph__bounded(9.0)
CREATE MACRO morph__bounded(log_odds) AS least(greatest(log_odds, -$SUREST_LOG_ODDS), $SUREST_LOG_ODDS);
