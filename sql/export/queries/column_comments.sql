-- The comments on the columns of the relations $names in the catalog $catalog. A row is a column.
SELECT table_name, column_name, comment
FROM duckdb_columns()
WHERE database_name = $catalog AND table_name IN $names AND comment IS NOT NULL;
