-- A row is a public table or view.
SELECT name FROM morph_help WHERE public AND kind IN ('table', 'view') ORDER BY name;
