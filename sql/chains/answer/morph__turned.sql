-- The way into the chains: words and their stems in letters, and backwards in a prefixing language. `morph__made_cuts`
-- is the way out. `source` names a relation of `word`s, each with its `stem` or NULL.
-- Row: a row of `source`, with those two turned and with one more column.
--   written: the word as it was
-- Example: WITH asked AS (SELECT 'walked' AS word, 'walk' AS stem) FROM morph__turned('asked')
CREATE MACRO morph__turned(source) AS TABLE
SELECT
    asked.* REPLACE (morph__inward(word, is_prefixing, syllables) AS word, morph__inward(stem, is_prefixing, syllables) AS stem),
    asked.word AS written
FROM query_table(source) AS asked, morph__direction;
