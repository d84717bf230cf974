-- A text split into parts, of which the second, fourth and so on are the matches of a pattern: b, 52 and s for b52s.
-- The character NUL marks where to split, so a NUL in the text becomes a space.
-- Example: SELECT morph__parted('b52s', '\d+')
CREATE MACRO morph__parted(text, pattern) AS
string_split(regexp_replace(replace(text, chr(0), ' '), pattern, chr(0) || '\0' || chr(0), 'g'), chr(0));
