-- Where each token stands, for a relation of ids and texts that `source` names. The cost is linear, since nothing here
-- counts characters from the start of a text.
-- Row: a token, or a row of tied tokens.
--   id: its text's id
--   position: the place of its first token among those of the text, from 1
--   tokens: for a row, its number of tokens
--   start: the place of its first character, from 1
--   finish: the place after its last
--   form: the token as typed, or the row as one word
-- Example: WITH docs AS (SELECT 1, 'She walked.') FROM morph__spans('docs')
CREATE MACRO morph__spans(source) AS TABLE
WITH morph__cut_texts AS (
    SELECT id, text_number, generate_subscripts(passages, 1) AS number, unnest(passages) AS passage
    FROM (SELECT id, row_number() OVER () AS text_number, morph__passages(text) AS passages FROM morph__texts(source))
),

morph__placed AS (
    SELECT
        id, marked, (sum(size) OVER earlier - size)::BIGINT AS characters_before,
        (sum(length(marked) - size) OVER earlier - length(marked) + size)::BIGINT // 2 AS tokens_before
    FROM (SELECT *, morph__with_edges(passage) AS marked, length(passage) AS size FROM morph__cut_texts)
    WINDOW earlier AS (PARTITION BY text_number ORDER BY number ROWS UNBOUNDED PRECEDING)
)

SELECT id, tokens_before + place AS position, tokens, characters_before + start AS start, characters_before + finish AS finish, form
FROM (SELECT * EXCLUDE (marked), unnest(morph__passage_spans(marked), recursive := true) FROM morph__placed);
