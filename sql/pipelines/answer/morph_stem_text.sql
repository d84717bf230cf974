-- A text as its stems and numbers with spaces between them, for a search index.
-- Example: SELECT morph_stem_text('She walked 12 miles.')
-- Public.
CREATE MACRO morph_stem_text(text) AS (
    SELECT (SELECT coalesce(string_agg(stem, ' ' ORDER BY position), '') FROM morph_text_stems(asked.whole_text))
    FROM (SELECT text::VARCHAR AS whole_text) AS asked
    WHERE asked.whole_text IS NOT NULL
);
