-- All the tokens of a text, normalised: words, numbers and single punctuation marks.
-- Example: SELECT morph_tokens('Well-known, isn’t it?')
CREATE MACRO morph_tokens(text) AS
regexp_extract_all(morph_normalise(text), morph_token_pattern() || '|[\pP\pS]');
