-- A word without the `size` characters that follow its first `start`.
-- Example: SELECT morph__without('sumulat', 1, 2)
CREATE MACRO morph__without(word, start, size) AS left(word, start) || substr(word, start + size + 1);
