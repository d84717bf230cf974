-- Where each token stands, for a relation of ids and texts that `source` names. The cost is linear, since nothing here
-- counts characters from the start of a text.
-- Row: a token.
--   id: its text's id
--   position: its place among the tokens of the text, from 1
--   start: the place of its first character, from 1
--   length: its number of characters
--   form: the token as typed
--   around: its passage, and up to 50 characters of those on either side
--   start_around: the place of its first character in `around`
-- Example: WITH docs AS (SELECT 1, 'She walked.') FROM morph__spans('docs')
CREATE MACRO morph__spans(source) AS TABLE
WITH morph__cut_texts AS (
    SELECT id, text_number, generate_subscripts(passages, 1) AS place, unnest(passages) AS passage
    FROM (SELECT id, row_number() OVER () AS text_number, morph__passages(text) AS passages FROM morph__texts(source))
),

-- In `marked`, a NUL stands before and after each token.
morph__marked AS (
    SELECT *, length(passage) AS size, (length(marked) - size) // 2 AS tokens
    FROM (
        SELECT *, regexp_replace(replace(passage, chr(0), ' '), morph__search_pattern(), chr(0) || '\0' || chr(0), 'g') AS marked
        FROM morph__cut_texts
    )
),

morph__placed AS (
    SELECT
        id, marked, tokens,
        (sum(size) OVER earlier - size)::BIGINT AS characters_before,
        (sum(tokens) OVER earlier - tokens)::BIGINT AS tokens_before,
        lag(right(passage, 50), 1, '') OVER earlier AS before,
        lead(left(passage, 50), 1, '') OVER earlier AS after
    FROM morph__marked
    WINDOW earlier AS (PARTITION BY text_number ORDER BY place ROWS UNBOUNDED PRECEDING)
),

-- `edges` has the places of the NULs, two for each token.
morph__edges_found AS (
    SELECT
        id, characters_before, tokens_before, length(before) AS margin, before || replace(marked, chr(0), '') || after AS around,
        string_split(marked, chr(0)) AS parts,
        list_where(range(1, length(marked) + 1), list_transform(string_split(marked, ''), lambda letter: letter = chr(0))) AS edges
    FROM morph__placed
    WHERE tokens > 0
)

SELECT
    id, tokens_before + number AS position, characters_before + edge - 2 * (number - 1) AS start, length(form) AS length, form,
    around, start - characters_before + margin AS start_around
FROM (
    SELECT
        id, characters_before, tokens_before, margin, around, unnest(range(1, len(edges) // 2 + 1)) AS number,
        unnest(parts[2:len(parts):2]) AS form, unnest(edges[1:len(edges):2]) AS edge
    FROM morph__edges_found
);
