-- A text as its stems and numbers with spaces between them, for a search index.
-- Example: SELECT morph_stem_text('She walked 12 miles.')
-- Public.
CREATE MACRO morph_stem_text(text) AS (
    WITH morph__argument AS MATERIALIZED (SELECT text::VARCHAR AS morph__typed)
    SELECT (SELECT coalesce(string_agg(stem, ' ' ORDER BY position), '') FROM morph__text_stems('morph__argument'))
    FROM morph__argument
    WHERE morph__typed IS NOT NULL
);
