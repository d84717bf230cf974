-- The databases of a connection. A row is one, with its file if it has one.
SELECT database_name, path FROM duckdb_databases();
