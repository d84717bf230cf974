-- The words and numbers of a text, each with its stem. A token with a digit is its own stem.
-- A URL, an e-mail address or a markup tag is one token, and stays as it was written.
-- Row: a token.
--   position: its place among the tokens, from 1
--   token: the normalised token
--   stem: its stem
-- Example: SELECT id, position, stem FROM (VALUES (1, 'She walked 12 miles.')) AS docs(id, body), morph_text_stems(body)
-- Public.
CREATE MACRO morph_text_stems(text) AS TABLE
WITH morph__argument AS MATERIALIZED (SELECT text::VARCHAR AS morph__typed)
FROM morph__text_stems('morph__argument');
