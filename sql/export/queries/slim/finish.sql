-- Makes a slim model describe itself, and no longer the model that it came from.
DELETE FROM morph_help WHERE NOT list_contains($names, split_part(name, '(', 1));
UPDATE morph_help SET kind = 'view' WHERE name IN (SELECT view_name FROM duckdb_views() WHERE database_name = 'slim');
DELETE FROM morph_meta WHERE key IN ('methods', 'slim') OR key LIKE 'seconds.%';
INSERT INTO morph_meta VALUES ('methods', $methods), ('slim', 'true');
CHECKPOINT slim;
