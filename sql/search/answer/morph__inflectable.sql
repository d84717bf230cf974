-- A normalised token if it may be a word to stem, and NULL for one such as C++, or one in a script without spaces.
-- `morph_stem` itself leaves numbers and emoji alone.
-- Example: SELECT morph__inflectable('c++'), morph__inflectable('walked')
CREATE MACRO morph__inflectable(token) AS
CASE WHEN NOT regexp_matches(token, '^[a-z](?:\+\+|#)$|[' || morph__unspaced('both') || ']') THEN token END;
