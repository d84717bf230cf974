-- The strings that a word may be a form of: what it becomes when it loses its clitics and takes one rewrite.
-- `source` names a relation with a `word`.
-- Row: a row of `source` with a rewrite of its word.
--   form: the result, such as city for cities
--   percent: the percentage of the words with that beginning or ending that are rewritten so
-- Example: WITH asked AS (SELECT 'cities' AS word) FROM morph__rewritten('asked')
CREATE MACRO morph__rewritten(source) AS TABLE
SELECT edges.* EXCLUDE (host, at_start, edge), morph__signs(morph__rewrite_end(host, at_start, taken, put), syllables) AS form, percent
FROM (
    SELECT *, unnest(morph__edges(host), recursive := true)
    FROM (
        SELECT asked.*, morph__letters(morph__host(word, clitic_side), syllables) AS host
        FROM query_table(source) AS asked, morph__clitic_side, morph__syllables
    )
) AS edges
JOIN morph__rewrites USING (at_start, edge)
CROSS JOIN morph__syllables
-- Rarer rewrites relate words by chance, and so do those that take any letters.
WHERE percent >= 10 AND taken <= length(edge);
