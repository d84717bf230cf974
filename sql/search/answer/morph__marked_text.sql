-- What highlighting and snippets are made from.
-- Row: the one text.
--   is_asked: neither argument is NULL
--   blocks: its `morph__blocks`
--   size: its number of characters
--   marks: its `morph__marks`
-- Example: FROM morph__marked_text('She walked.', 'walks')
CREATE MACRO morph__marked_text(text, query) AS TABLE
SELECT is_asked, morph__blocks(morph__fitted[1]['text']) AS blocks, length(morph__fitted[1]['text']) AS size, morph__marks(morph__fitted) AS marks
FROM (
    SELECT is_asked, unnest([[{'text': morph__listed[1], 'fits': flatten(list_transform(sought, lambda asked: list_transform(
        list_filter(words, lambda typed: morph__fits(typed[2]['word'], typed[2]['stem'], asked)), lambda typed: {'form': typed[1], 'asked': asked}
    )))}]]) AS morph__fitted
    FROM (
        SELECT *, (
            SELECT list((morph__form, found))
            FROM (SELECT morph__form, morph__word_and_stem(morph__form) AS found FROM (SELECT morph__form FROM morph__spans_in(morph__listed[1], 0) GROUP BY morph__form))
        ) AS words
        FROM (
            SELECT
                unnest([[text::VARCHAR]]) AS morph__listed, text IS NOT NULL AND query IS NOT NULL AS is_asked,
                (SELECT list(morph__asked) FILTER (reading IS NOT NULL) FROM morph__sought(query) AS morph__asked) AS sought
        )
    )
);
