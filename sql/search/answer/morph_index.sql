-- The postings of a relation whose first two columns are an id and a text. `source` is its name, as a string.
-- Keep them as a table, for `morph_search`. To add texts, insert their postings. To remove one, delete the rows with its id.
-- Row: a text, or an occurrence of a form under one of its terms. The columns that do not apply are NULL.
--   id: the text's id
--   length: the text's number of characters
--   form: a normalised token, tied tokens written as one, or a few characters of a script without spaces
--   sentence: the number of the sentence in which it occurs
--   position: the place of its first token among those of that sentence, if it is made of tokens and the term is its stem
--   tokens: how many tied tokens it is made of
--   term: a term by which the form is found. The row of its stem stands for the letter keys in its bucket too
--   stem: the form's stem
--   bucket: a hash of three letters of the term, by which a query finds the row
--   model_id: in the row of a text, the id of the model that gave its terms
-- Example: WITH docs AS (SELECT 1 AS id, 'She walked 12 miles.' AS body) FROM morph_index('docs')
-- Public.
CREATE MACRO morph_index(source) AS TABLE
-- Every row belongs to one text and needs no other text's rows, so any SQL that adds or deletes by id leaves a whole index.
WITH morph__text_sentences AS MATERIALIZED (
    -- A few thousand long texts are read by one thread. Once stored, their sentences are shared out among all.
    SELECT *, strlen(text) > 10000 AS is_long
    FROM (
        SELECT id, unnest(sentences) AS text, length, generate_subscripts(sentences, 1)::INTEGER AS sentence
        FROM (SELECT id, length(text)::INTEGER AS length, morph__sentences(text) AS sentences FROM morph__texts(source))
    )
),

-- In Thai, or without full stops, a whole text may be one sentence. The tokens of 2,048 such would not fit in memory as
-- lists, so they take the slower way of `morph__placed_passages`.
morph__long_sentences AS (
    SELECT {'id': id, 'length': length, 'sentence': sentence}, text FROM morph__text_sentences WHERE is_long
),

morph__tied_sentences AS (
    SELECT id, length, sentence, unnest(morph__tied_rows(parts), recursive := true)
    FROM (
        SELECT *, morph__parted(text, morph__search_pattern()) AS parts
        FROM morph__text_sentences
        WHERE NOT is_long AND regexp_matches(text, morph__tie_pattern())
    )
),

morph__unspaced_runs AS MATERIALIZED (
    SELECT id, length, unnest(flatten([
        morph__ngrams(passage, 'syllables', 2), morph__ngrams(passage, 'letters', 2), morph__ngrams(passage, 'letters', 3)
    ])) AS form
    FROM (SELECT id, length, unnest(morph__passages(text)) AS passage FROM morph__text_sentences WHERE morph__is_unspaced(text))
),

morph__sentence_texts AS (
    SELECT id, text FROM morph__text_sentences
),

morph__indexed_forms AS MATERIALIZED (
    SELECT form, morph_normalise(form) AS word
    FROM (SELECT form FROM morph__forms('morph__sentence_texts') UNION SELECT form FROM morph__unspaced_runs)
),

morph__indexed_words AS MATERIALIZED (
    SELECT DISTINCT word FROM morph__indexed_forms
),

-- `morph_search` works out again the letter keys that share the bucket of the stem, which saves three rows in four.
morph__form_terms AS MATERIALIZED (
    SELECT form, word, term, stem, bucket
    FROM morph__indexed_forms
    JOIN (
        SELECT word, term, stem, morph__bucket(term, is_prefixing) AS bucket, morph__bucket(stem, is_prefixing) AS stem_bucket
        FROM (SELECT word, terms[1] AS stem, unnest(terms) AS term FROM morph__terms('morph__indexed_words')), morph__direction
    ) USING (word)
    WHERE term = stem OR NOT ends_with(term, '_') OR bucket <> stem_bucket
),

morph__indexed_texts AS (
    SELECT id, length FROM morph__text_sentences WHERE sentence = 1
),

morph__stamp AS (
    SELECT value AS model_id
    FROM morph_meta, (SELECT count(*) AS texts, count(DISTINCT id) AS ids FROM morph__indexed_texts)
    WHERE key = 'model_id' AND morph__require(texts = ids, 'each text needs an id of its own, but an id is NULL or occurs twice')
)

-- The join comes first, since it tells DuckDB that the rows have no order. All threads can then write them.
SELECT id, length, word AS form, sentence, CASE WHEN term = stem THEN position END AS position, tokens, term, stem, bucket
FROM (
    SELECT id, length, unnest(forms) AS form, sentence, generate_subscripts(forms, 1)::INTEGER AS position
    FROM (SELECT id, length, sentence, regexp_extract_all(text, morph__search_pattern()) AS forms FROM morph__text_sentences WHERE NOT is_long)
    UNION ALL BY NAME
    SELECT origin['id'] AS id, origin['length'] AS length, origin['sentence'] AS sentence, form, (tokens_before + place)::INTEGER AS position, tokens
    FROM (SELECT *, unnest(morph__passage_spans(marked), recursive := true) FROM morph__placed_passages('morph__long_sentences') AS placed (origin))
    UNION ALL BY NAME SELECT id, length, sentence, place::INTEGER AS position, tokens, form FROM morph__tied_sentences
    UNION ALL BY NAME FROM morph__unspaced_runs
    UNION ALL BY NAME FROM morph__expect_tokens()
)
JOIN morph__form_terms USING (form)
UNION ALL BY NAME
FROM morph__indexed_texts, morph__stamp;
