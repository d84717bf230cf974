-- What to index for search: a word's stem, and then looser keys. These are its root, the stems of the words that
-- it is made of, and a few of its letters with _ after them. Text without spaces gives overlapping runs of characters.
-- Example: SELECT morph_terms('lighthouses')
-- Public.
CREATE MACRO morph_terms(w) AS (
    WITH morph__asked AS MATERIALIZED (SELECT morph_normalise(morph__typed) AS word FROM (SELECT w AS morph__typed))
    SELECT CASE
        WHEN NOT morph__is_unspaced(word) THEN terms
        WHEN word IS NOT NULL THEN list_prepend(word, list_sort(list_filter(
            list_distinct(list_concat(morph__unspaced_terms(word), flatten(list_transform(
                -- A Latin word or a number may stand inside such text.
                regexp_extract_all(word, '[^' || morph__unspaced('both') || ']+'),
                lambda inner_word: list_prepend(inner_word, morph__letter_keys(inner_word, inner_word, false))
            )))),
            lambda term: term <> word
        )))
    END
    FROM morph__terms('morph__asked')
);
