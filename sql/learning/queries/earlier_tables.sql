-- A row is a real table of the earlier model. Its views and macros are never run.
SELECT table_name FROM duckdb_tables() WHERE database_name = 'earlier' AND schema_name = 'main';
