-- Every token of a relation whose first two columns are an id and a text. `source` is its name, as a string.
-- Tokens are words, numbers and emoji, and single characters in a script without spaces. They come in no fixed order.
-- Row: a token.
--   id: its text's id
--   position: its place among the tokens of the text, from 1
--   start: the place of its first character, from 1
--   length: its number of characters: `substr(text, start, length)` is the token as typed
--   token: the normalised token
--   stem: its stem
--   lemma: its base form
-- Example: WITH docs AS (SELECT 1 AS id, 'She walked 12 miles.' AS body) FROM morph_tokens('docs')
-- Public.
CREATE MACRO morph_tokens(source) AS TABLE
WITH morph__normalised AS MATERIALIZED (
    SELECT form, morph_normalise(form) AS token, morph__inflectable(token) AS word FROM (SELECT DISTINCT form FROM morph__forms(source))
),

morph__analysed AS MATERIALIZED (
    SELECT form, token, coalesce(morph_stem(word), token) AS stem, coalesce(morph_lemma(word), token) AS lemma FROM morph__normalised
),

morph__spans AS (
    SELECT id, tokens_before + number AS position, characters_before + edge - 2 * (number - 1) AS start, length(form) AS length, form
    FROM (
        SELECT
            id, characters_before, tokens_before, unnest(range(1, len(edges) // 2 + 1)) AS number,
            unnest(list_slice(parts, 2, len(parts), 2)) AS form, unnest(list_slice(edges, 1, len(edges), 2)) AS edge
        FROM (SELECT *, string_split(marked, chr(0)) AS parts, morph__edge_places(marked) AS edges FROM morph__placed_passages(source) WHERE contains(marked, chr(0)))
    )
)

SELECT id, position, start, length, token, stem, lemma
FROM (FROM morph__spans UNION ALL BY NAME FROM morph__expect_tokens())
JOIN morph__analysed USING (form);
