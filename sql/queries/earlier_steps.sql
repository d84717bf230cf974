-- The steps that the earlier model holds as real tables. Its views and macros are never run.
SELECT step, fingerprint, seconds
FROM earlier.morph_steps
SEMI JOIN duckdb_tables() ON database_name = 'earlier' AND table_name = step
ORDER BY step;
