-- All the tokens of a text, normalised: words, numbers and single punctuation marks.
-- Example: SELECT morph__tokens('Well-known, isn’t it?')
CREATE MACRO morph__tokens(text) AS
regexp_extract_all(morph_normalise(text), morph__token_pattern() || '|[\pP\pS]');
