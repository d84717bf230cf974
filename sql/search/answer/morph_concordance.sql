-- Each place that the query `w` finds, in a relation whose first two columns are an id and a text. `source` is its name, as a string.
-- Row: what `morph_highlight` would mark, in the order of the ids and of the text.
--   id: its text's id
--   position: the place of its first token among those of the text, from 1
--   start: the place of its first character, from 1
--   left_context: up to `width` characters before it
--   form: the word or phrase as typed
--   right_context: up to `width` characters after it
-- Example: WITH docs AS (SELECT 1 AS id, 'She walked 12 miles.' AS body) FROM morph_concordance('docs', 'walks')
-- Public.
CREATE MACRO morph_concordance(source, w, width := 50) AS TABLE
WITH morph__numbered AS MATERIALIZED (
    SELECT row_number() OVER () AS number, id, text FROM morph__texts(source)
),

morph__numbered_texts AS (
    SELECT number, text FROM morph__numbered
),

morph__fitting_strings AS MATERIALIZED (
    SELECT string, {'form': morph__form, 'asked': asked} AS fit
    FROM (SELECT *, morph__word_and_stem(morph__form) AS found FROM morph__forms('morph__numbered_texts') AS forms (string, morph__form))
    JOIN (FROM morph__sought(w)) AS asked ON morph__fits(found['word'], found['stem'], asked)
    WHERE reading IS NOT NULL
),

morph__text_fits AS (
    SELECT DISTINCT id AS number, fit
    FROM (FROM morph__strings('morph__numbered_texts') UNION ALL SELECT NULL, form FROM morph__expect_tokens())
    JOIN morph__fitting_strings USING (string)
),

-- Marking is slow, so only the texts that have all the words of a reading are marked.
morph__likely_texts AS (
    SELECT number, flatten(list(fits)) AS fits
    FROM (
        SELECT number, list(fit) AS fits, count(DISTINCT fit['asked']['slot']) = max(fit['asked']['size']) AS is_whole
        FROM morph__text_fits
        GROUP BY number, fit['asked']['reading']
    )
    WHERE is_whole
    GROUP BY number
),

morph__marked_texts AS (
    SELECT id, morph__blocks(morph__fitted[1]['text']) AS blocks, morph__marks(morph__fitted) AS marks, greatest(0, morph__width) AS reach
    FROM (SELECT id, [{'text': text, 'fits': fits}] AS morph__fitted FROM morph__numbered JOIN morph__likely_texts USING (number))
    CROSS JOIN (SELECT width::BIGINT AS morph__width)
)

SELECT id, unnest(list_transform(marks, lambda mark: {
    'position': mark['position'],
    'start': mark['start'],
    'left_context': morph__excerpt(blocks, greatest(1, mark['start'] - reach), mark['start']),
    'form': morph__excerpt(blocks, mark['start'], mark['finish']),
    'right_context': morph__excerpt(blocks, mark['finish'], mark['finish'] + reach)
}), recursive := true)
FROM morph__marked_texts
ORDER BY 1, 2;
