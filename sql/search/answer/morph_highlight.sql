-- A text as HTML, with <mark> around what the query finds in it. All else is escaped.
-- Example: SELECT morph_highlight('She walked <here>.', 'walks')
-- Public.
CREATE MACRO morph_highlight(text, query) AS (
    SELECT CASE WHEN is_asked THEN morph__marked_up(blocks, marks, 1, size + 1) END FROM morph__marked_text(text, query)
);
