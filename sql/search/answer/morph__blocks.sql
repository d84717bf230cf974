-- A text in blocks of 128 characters, for `morph__excerpt`.
-- Example: SELECT morph__blocks('She walked.')
CREATE MACRO morph__blocks(text) AS regexp_extract_all(replace(text, chr(0), ' '), '(?s).{1,128}');
