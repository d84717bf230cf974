-- Where each passage stands, for a relation of ids and texts that `source` names. The cost is linear, since nothing here
-- counts characters from the start of a text.
-- Row: a passage.
--   id: its text's id
--   marked: the passage, from `morph__with_edges`
--   characters_before, tokens_before: how many the text has before it
-- Example: WITH docs AS (SELECT 1, 'She walked.') FROM morph__placed_passages('docs')
CREATE MACRO morph__placed_passages(source) AS TABLE
WITH morph__cut_texts AS (
    SELECT id, text_number, generate_subscripts(passages, 1) AS number, unnest(passages) AS passage
    FROM (SELECT id, row_number() OVER () AS text_number, morph__passages(text) AS passages FROM morph__texts(source))
)

SELECT
    id, marked, (sum(size) OVER earlier - size)::BIGINT AS characters_before, (sum(held) OVER earlier - held)::BIGINT AS tokens_before
FROM (SELECT *, (length(marked) - size) // 2 AS held FROM (SELECT *, morph__with_edges(passage) AS marked, length(passage) AS size FROM morph__cut_texts))
WINDOW earlier AS (PARTITION BY text_number ORDER BY number ROWS UNBOUNDED PRECEDING);
