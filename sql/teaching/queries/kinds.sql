-- The tables and views of the model. A row is a `name`, and whether it is a TABLE or a VIEW.
SELECT table_name AS name, replace(table_type, 'BASE ', '') AS kind FROM information_schema.tables WHERE table_catalog = current_database();
