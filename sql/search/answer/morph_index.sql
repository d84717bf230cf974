-- The postings of a relation whose first two columns are an id and a text. `source` is its name, as a string.
-- Keep them as a table, for `morph_search`. To add texts, insert their postings. To remove one, delete the rows with its id.
-- Row: a text, a term of a form, or an occurrence of a form. The columns that do not apply are NULL.
--   id: the text's id
--   length: the text's number of characters
--   form: a hash of a token as typed, of tied tokens written as one, or of a few characters of a script without spaces
--   sentence: the number of the sentence in which it occurs
--   position: its place among the tokens of that sentence, if it is a token
--   term: a term by which the form is found
--   stem: the form's stem
-- Example: WITH docs AS (SELECT 1 AS id, 'She walked 12 miles.' AS body) FROM morph_index('docs')
-- Public.
CREATE MACRO morph_index(source) AS TABLE
-- A form's terms are listed once, and not for each occurrence. So the occurrences need no sort.
-- A query scans them, three times as fast by a number as by a string. DuckDB's own hash() differs between versions, and
-- MD5 is slow, so each distinct form is hashed once.
WITH morph__wider AS MATERIALIZED (
    SELECT id, length, unnest(CASE
        WHEN NOT morph__is_unspaced(passage) THEN morph__tied_forms(passage)
        ELSE flatten([
            morph__tied_forms(passage), morph__ngrams(passage, 'syllables', 2),
            morph__ngrams(passage, 'letters', 2), morph__ngrams(passage, 'letters', 3)
        ])
    END) AS form
    FROM (SELECT id, length(text)::INTEGER AS length, unnest(morph__passages(text)) AS passage FROM morph__texts(source))
),

morph__indexed_forms AS MATERIALIZED (
    SELECT form, md5_number_lower(form) AS hash, morph_normalise(form) AS word
    FROM (FROM morph__forms(source) UNION SELECT form FROM morph__wider)
),

morph__indexed_words AS MATERIALIZED (
    SELECT DISTINCT word FROM morph__indexed_forms
)

SELECT
    id, length(text)::INTEGER AS length, NULL::UBIGINT AS form, NULL::INTEGER AS sentence, NULL::INTEGER AS position,
    NULL::VARCHAR AS term, NULL::VARCHAR AS stem
FROM morph__texts(source)
WHERE text IS NOT NULL
UNION ALL
SELECT NULL, NULL, hash, NULL, NULL, term, stem
FROM (
    SELECT hash, terms[1] AS stem, unnest(terms) AS term
    FROM morph__indexed_forms
    JOIN morph__terms('morph__indexed_words') USING (word)
    -- In this order a query can skip most of the terms.
    ORDER BY term
)
UNION ALL
SELECT id, length, hash, sentence::INTEGER, position::INTEGER, NULL, NULL
FROM (
    SELECT id, length, unnest(forms) AS form, number AS sentence, generate_subscripts(forms, 1) AS position
    FROM (
        SELECT id, length, number, regexp_extract_all(sentence, morph__search_pattern()) AS forms
        FROM (
            SELECT id, length, generate_subscripts(sentences, 1) AS number, unnest(sentences) AS sentence
            FROM (SELECT id, length(text)::INTEGER AS length, morph__sentences(text) AS sentences FROM morph__texts(source))
        )
    )
    UNION ALL BY NAME FROM morph__wider
    UNION ALL BY NAME FROM morph__expect_tokens()
)
JOIN morph__indexed_forms USING (form);
