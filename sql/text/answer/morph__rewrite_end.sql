-- A word with `taken` characters at its start or its end replaced by `put`.
-- Example: SELECT morph__rewrite_end('cities', false, 3, 'y')
CREATE MACRO morph__rewrite_end(word, at_start, taken, put) AS
CASE WHEN at_start THEN put || substr(word, taken + 1) ELSE left(word, length(word) - taken) || put END;
