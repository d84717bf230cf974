-- The comment for each column of a slim model: that of the full model, or a pointer for a column that it lacks.
SELECT table_name, column_name, coalesce(original.comment, 'packed: see the views that read this table') AS comment
FROM duckdb_columns() AS kept
LEFT JOIN (FROM duckdb_columns() WHERE database_name = 'original') AS original USING (table_name, column_name)
WHERE kept.database_name = 'slim'
ORDER BY table_name, kept.column_index;
