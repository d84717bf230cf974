-- The words and numbers of a text, each with its stem. A token with a digit is its own stem.
-- A URL, an e-mail address, a file's name or a markup tag is one token, and stays as it was written.
-- A text of over a million characters is refused: `morph_tokens` takes any length.
-- Row: a token.
--   position: its place among the tokens, from 1
--   token: the normalised token
--   stem: its stem
-- Example: SELECT id, position, stem FROM (VALUES (1, 'She walked 12 miles.')) AS docs(id, body), morph_text_stems(body)
-- Public.
CREATE MACRO morph_text_stems(text) AS TABLE
SELECT generate_subscripts(morph__listed, 1) AS position, unnest(morph__listed) AS token, unnest(stems) AS stem
FROM (
    SELECT morph__listed, morph__token_stems(morph__listed) AS stems
    FROM (
        -- DuckDB joins each token back to the caller's row by comparing the whole text, which a table macro cannot avoid.
        SELECT unnest([morph__text_tokens(CASE
            WHEN length(text::VARCHAR) > 1000000
                THEN error('morphdb: morph_text_stems takes up to 1,000,000 characters. Use morph_tokens for longer texts')
            ELSE text::VARCHAR
        END)]) AS morph__listed
    )
    -- This adds no token, but the planner expects many. Otherwise that join would store each token with a copy of its text.
    UNION ALL
    SELECT NULL, NULL FROM morph__many_rows()
);
