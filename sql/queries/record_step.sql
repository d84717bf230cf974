-- Logs a finished step.
INSERT INTO morph_steps VALUES ($step, $fingerprint, round($seconds, 3), $reused);
