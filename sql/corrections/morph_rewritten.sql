-- What words may be forms of, by the loss of their clitics and one rewrite. `source` names a relation with a `word`.
-- Row: a row of `source` with a rewrite of its word.
--   form: the result, such as city for cities
--   percent: how many of the words with that edge are rewritten so
-- Example: WITH asked AS (SELECT 'cities' AS word) FROM morph_rewritten('asked')
CREATE MACRO morph_rewritten(source) AS TABLE
SELECT edges.* EXCLUDE (host, at_start, edge), morph_rewrite_end(host, at_start, taken, put) AS form, percent
FROM (
    SELECT *, unnest(morph_edges(host), recursive := true)
    FROM (SELECT * EXCLUDE (clitic_side), morph_host(word, clitic_side) AS host FROM query_table(source), morph_clitic_side)
) AS edges
JOIN morph_rewrites USING (at_start, edge)
-- Rarer rewrites relate words by chance.
WHERE percent >= 10;
