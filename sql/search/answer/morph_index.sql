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
WITH morph__text_sentences AS MATERIALIZED (
    -- A few thousand long texts are read by one thread. Once stored, their sentences are shared out among all.
    SELECT *, strlen(text) > 10000 AS is_long
    FROM (
        SELECT id, unnest(sentences) AS text, length, generate_subscripts(sentences, 1)::INTEGER AS sentence
        FROM (SELECT id, length(text)::INTEGER AS length, morph__sentences(text) AS sentences FROM morph__texts(source))
    )
),

-- In Thai, or without full stops, a whole text may be one sentence. The tokens of 2,048 such would not fit in memory as
-- lists, so they take the slower way of `morph__spans`.
morph__long_sentences AS (
    SELECT {'id': id, 'length': length, 'sentence': sentence}, text FROM morph__text_sentences WHERE is_long
),

morph__wider AS MATERIALIZED (
    SELECT id, length, unnest(CASE
        WHEN NOT morph__is_unspaced(passage) THEN morph__tied_forms(passage)
        ELSE flatten([
            morph__tied_forms(passage), morph__ngrams(passage, 'syllables', 2),
            morph__ngrams(passage, 'letters', 2), morph__ngrams(passage, 'letters', 3)
        ])
    END) AS form
    FROM (SELECT id, length, unnest(morph__passages(text)) AS passage FROM morph__text_sentences)
),

morph__indexed_forms AS MATERIALIZED (
    SELECT form, md5_number_lower(form) AS hash, morph_normalise(form) AS word
    FROM (FROM morph__forms('morph__text_sentences') UNION SELECT form FROM morph__wider)
),

morph__indexed_words AS MATERIALIZED (
    SELECT DISTINCT word FROM morph__indexed_forms
)

-- The join comes first, since it tells DuckDB that the rows have no order. All threads can then write them.
SELECT id, length, hash AS form, sentence, position, NULL::VARCHAR AS term, NULL::VARCHAR AS stem
FROM (
    SELECT id, length, unnest(forms) AS form, sentence, generate_subscripts(forms, 1)::INTEGER AS position
    FROM (SELECT id, length, sentence, regexp_extract_all(text, morph__search_pattern()) AS forms FROM morph__text_sentences WHERE NOT is_long)
    UNION ALL BY NAME
    SELECT origin['id'] AS id, origin['length'] AS length, origin['sentence'] AS sentence, form, position::INTEGER AS position
    FROM morph__spans('morph__long_sentences') AS spans (origin)
    UNION ALL BY NAME FROM morph__wider
    UNION ALL BY NAME FROM morph__expect_tokens()
)
JOIN morph__indexed_forms USING (form)
UNION ALL BY NAME
SELECT id, length FROM morph__text_sentences WHERE sentence = 1
UNION ALL BY NAME
SELECT form, term, stem
FROM (
    SELECT hash AS form, terms[1] AS stem, unnest(terms) AS term
    FROM morph__indexed_forms
    JOIN morph__terms('morph__indexed_words') USING (word)
    -- In this order a query can skip most of the terms.
    ORDER BY term
);
