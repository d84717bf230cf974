-- The log that lets a build resume, and a later one reuse tables. A row is a finished step.
CREATE TABLE IF NOT EXISTS morph__steps (step VARCHAR, fingerprint VARCHAR, seconds DOUBLE, reused BOOLEAN);
COMMENT ON TABLE morph__steps IS 'Internal: the build log. A row is a finished step.';
COMMENT ON COLUMN morph__steps.step IS 'the table that the step made';
COMMENT ON COLUMN morph__steps.fingerprint IS 'a hash of its code, parameters and inputs';
COMMENT ON COLUMN morph__steps.seconds IS 'the time that it took';
COMMENT ON COLUMN morph__steps.reused IS 'whether it was kept from an earlier model or an interrupted run';
