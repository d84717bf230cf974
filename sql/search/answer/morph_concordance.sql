-- Each use of a form of a word, in a relation whose first two columns are an id and a text. `source` is its name, as a
-- string. A `w` of several tokens, such as e-mail or 北京, is found as it is written, in any letter case.
-- Row: a use, in the order of the ids and of the text.
--   id: its text's id
--   position: its place among the tokens of the text, from 1
--   start: the place of its first character, from 1
--   left_context: up to 50 characters before it
--   form: the word as typed
--   right_context: up to 50 characters after it
-- Example: WITH docs AS (SELECT 1 AS id, 'She walked 12 miles.' AS body) FROM morph_concordance('docs', 'walks')
-- Public.
CREATE MACRO morph_concordance(source, w) AS TABLE
WITH morph__keyword AS MATERIALIZED (
    SELECT tokens[1] AS first_form, len(tokens) AS size, CASE WHEN len(tokens) > 1 THEN typed[strpos(typed, tokens[1]):] END AS whole
    FROM (SELECT trim(morph__typed) AS typed, regexp_extract_all(typed, morph__search_pattern()) AS tokens FROM (SELECT w::VARCHAR AS morph__typed))
),

morph__stemmed AS MATERIALIZED (
    SELECT form, is_sought, coalesce(morph_stem(word), token) AS stem
    FROM (
        SELECT form, is_sought, morph_normalise(form) AS token, morph__inflectable(token) AS word
        FROM (SELECT form, false AS is_sought FROM morph__forms(source) UNION ALL SELECT first_form, true FROM morph__keyword)
    )
),

morph__keyword_forms AS (
    SELECT found.form, whole, size
    FROM morph__stemmed AS found
    JOIN morph__stemmed AS sought USING (stem)
    CROSS JOIN morph__keyword
    WHERE sought.is_sought AND NOT found.is_sought
)

SELECT
    id, position, start,
    around[greatest(1, start_around - 50):start_around - 1] AS left_context,
    typed AS form,
    substr(around, start_around + length(typed), 50) AS right_context
FROM (
    SELECT id, position, start, around, start_around, whole, size, coalesce(substr(around, start_around, length(whole)), form) AS typed
    FROM (FROM morph__spans(source) UNION ALL BY NAME FROM morph__expect_tokens())
    JOIN morph__keyword_forms USING (form)
)
WHERE whole IS NULL OR (
    morph_normalise(typed) = morph_normalise(whole)
    -- Its last token must end there too, or e-mailbox would be an e-mail. That takes two more characters, as in e-mail's.
    AND regexp_extract_all(substr(around, start_around, length(whole) + 2), morph__search_pattern())[size]
        = regexp_extract_all(typed, morph__search_pattern())[size]
)
ORDER BY id, position;
