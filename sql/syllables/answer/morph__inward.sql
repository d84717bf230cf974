-- A word as the chains see it: in letters, and backwards in a prefixing language. Its other two arguments are the
-- columns of `morph__direction`.
-- Example: SELECT morph__inward('anasema', true, NULL)
CREATE MACRO morph__inward(word, is_prefixing, syllables) AS morph__mirror(morph__letters(word, syllables), is_prefixing);
