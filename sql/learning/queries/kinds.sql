-- The tables and views of the model. A row is a `name`, and whether it is a TABLE or a VIEW.
SELECT table_name AS name, CASE table_type WHEN 'VIEW' THEN 'VIEW' ELSE 'TABLE' END AS kind
FROM information_schema.tables
WHERE table_catalog IN (current_database(), 'temp');
