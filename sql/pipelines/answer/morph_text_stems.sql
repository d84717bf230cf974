-- The words and numbers of a text, each with its stem. A token with a digit is its own stem.
-- A URL, an e-mail address or a markup tag is one token, and stays as it was written.
-- Row: a token.
--   position: its place among the tokens, from 1
--   token: the normalised token
--   stem: its stem
-- Example: SELECT id, position, stem FROM (VALUES (1, 'She walked 12 miles.')) AS docs(id, body), morph_text_stems(body)
-- Public.
CREATE MACRO morph_text_stems(text) AS TABLE
WITH asked AS (SELECT morph__text_tokens(text) AS found),

placed AS (SELECT generate_subscripts(found, 1) AS position, unnest(found) AS token FROM asked),

-- morph_stem would run once for each word of each text, so it gets only the unseen ones.
looked_up AS (
    SELECT position, token, seen.stem, CASE
        -- An address starts with a letter too, but no word has a dot or a colon.
        WHEN seen.stem IS NULL AND morph__is_word(token) AND NOT regexp_matches(token, '[.:]') THEN token
    END AS unseen
    FROM placed
    LEFT JOIN morph__lexicon AS seen ON seen.word = token
)

SELECT position, token, coalesce(looked_up.stem, morph_stem(looked_up.unseen), token) AS stem FROM looked_up;
