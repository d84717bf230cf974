-- Makes a model of format 2 say that it now has format 3, and lists the objects in `help` in place of their old rows.
DELETE FROM morph_help WHERE name IN (SELECT name FROM help);
INSERT INTO morph_help BY NAME FROM help;
-- Its parameters still have the defaults of the format that it was learnt in.
INSERT INTO morph_meta SELECT 'learnt_format', value FROM morph_meta WHERE key = 'format_version' AND value <> '3';
UPDATE morph_meta SET value = '3' WHERE key = 'format_version';
