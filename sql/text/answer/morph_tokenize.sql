-- The words of a text, cut and normalised exactly as in training. Numbers and punctuation are left out.
-- Example: SELECT morph_tokenize('The well-known 3 bears weren’t home.')
-- Public.
CREATE MACRO morph_tokenize(text) AS list_filter(morph__tokens(text), lambda token: morph__is_word(token));
