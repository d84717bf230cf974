-- Everything stored in the database in use. A row is an object, with its kind as DROP names it.
SELECT 'TABLE' AS kind, table_name AS name FROM duckdb_tables() WHERE database_name = current_database()
UNION
SELECT 'VIEW', view_name FROM duckdb_views() WHERE database_name = current_database() AND NOT internal
UNION
SELECT if(function_type = 'table_macro', 'MACRO TABLE', 'MACRO'), function_name
FROM duckdb_functions()
WHERE database_name = current_database() AND NOT internal;
