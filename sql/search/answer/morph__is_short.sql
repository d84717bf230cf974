-- Whether a token is short enough to be searched by its pieces. No model learns from a word of over 64 characters.
-- Example: SELECT morph__is_short('lighthouses')
CREATE MACRO morph__is_short(word) AS length(word) <= 64;
