-- The steps that the earlier model has finished, among its real tables $tables.
SELECT step, fingerprint, seconds FROM earlier.main.morph__steps WHERE step IN $tables ORDER BY step;
