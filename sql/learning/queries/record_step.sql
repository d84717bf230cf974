-- Logs a finished step.
INSERT INTO morph__steps VALUES ($step, $fingerprint, round($seconds, 3), $reused);
