-- A text as its stems and numbers with spaces between them, for a search index.
-- Example: SELECT morph_stem_text('She walked 12 miles.')
-- Public.
CREATE MACRO morph_stem_text(text) AS (
    SELECT CASE WHEN morph__listed IS NOT NULL THEN coalesce(list_aggregate(morph__token_stems(morph__listed), 'string_agg', ' '), '') END
    FROM (SELECT unnest([morph__text_tokens(text)]) AS morph__listed)
);
