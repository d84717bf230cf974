-- A word as the chains see it: in letters, and backwards in a prefixing language. Its other two arguments are the
-- columns of `morph__direction`.
-- Example: SELECT morph__inward('anasema', true, NULL)
CREATE MACRO morph__inward(word, is_prefixing, syllables) AS
-- A list of one gives the letters a name, so that they are planned once (see `morph__cut`).
list_transform([morph__letters(word, syllables)], lambda letters: morph__mirror(letters, is_prefixing))[1];
