-- A row is a public table, view or macro.
SELECT split_part(name, '(', 1) AS name FROM morph_help WHERE public;
