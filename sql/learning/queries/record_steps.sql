-- Logs finished steps. The three lists have an entry for each.
INSERT INTO morph__steps
SELECT unnest($step::VARCHAR[]), unnest($fingerprint::VARCHAR[]), round(unnest($seconds::DOUBLE[]), 3), $reused;
