-- The macros in the catalogs that `attach` made, which are those with the view $marker.
-- A row is a macro, with the catalogs that offer it.
SELECT
    function_name,
    function_type = 'table_macro' AS gives_rows,
    arg_min(parameters, database_name) AS parameters,
    list(database_name ORDER BY database_name) AS catalogs
FROM duckdb_functions()
WHERE NOT internal AND database_name IN (SELECT database_name FROM duckdb_views() WHERE view_name = $marker)
GROUP BY ALL
ORDER BY ALL;
