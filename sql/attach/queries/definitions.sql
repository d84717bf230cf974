-- What the model in the catalog $catalog holds. A row is a table, view or macro, with the SQL that defines it.
SELECT table_name AS name, 'TABLE' AS kind, []::VARCHAR[] AS parameters, '' AS body, comment
FROM duckdb_tables()
WHERE database_name = $catalog
UNION ALL
SELECT view_name, 'VIEW', [], sql, comment
FROM duckdb_views()
WHERE database_name = $catalog AND NOT internal
UNION ALL
SELECT function_name, if(function_type = 'table_macro', 'MACRO TABLE', 'MACRO'), parameters, macro_definition, comment
FROM duckdb_functions()
WHERE database_name = $catalog AND NOT internal
ORDER BY name;
