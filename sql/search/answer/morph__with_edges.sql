-- A passage with a NUL before and after each token.
-- Example: SELECT morph__with_edges('She walked.')
CREATE MACRO morph__with_edges(passage) AS regexp_replace(replace(passage, chr(0), ' '), morph__search_pattern(), chr(0) || '\0' || chr(0), 'g');
