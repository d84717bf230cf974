-- Letter successor variety, before weighting: how many different letters follow a word's beginning, or precede
-- its ending, in the words of its context. Many precede the -ly of clearly. The context is the word's similar words
-- or, with no running text, all the frequent words (global variety).
-- Row: one side of a position in a word.
--   word: the word
--   cut: the characters before the position
--   side: `left` counts the letters after the word's beginning, `right` those before its ending
--   variety: the distinct letters there in the context; the start or end of a word counts as a letter
--   matches: the words of the context that have this beginning or ending
--   context: the words in the context, this one included
--   is_global: whether the context is the word list
-- Example: FROM lsv_varieties WHERE word = 'clearly'
CREATE TABLE lsv_varieties AS
WITH sizes AS (SELECT word, count(*) + 1 AS context FROM lsv_similar_words GROUP BY word),

among_similar AS (
    SELECT word, cut, side, count(DISTINCT letter) AS variety, count(*) AS matches
    FROM lsv_shared_edges
    GROUP BY ALL
),

listed AS (SELECT word FROM vocabulary WHERE rank <= $lsv_words AND NOT EXISTS (FROM counts_token_pairs)),

positions AS (SELECT word, unnest(range(0, length(word) + 1)) AS cut FROM listed),

edges AS (
    SELECT word, cut, 'left' AS side, word[:cut] AS edge, word[cut + 1] AS letter FROM positions
    UNION ALL
    SELECT word, cut, 'right', word[cut + 1:], word[cut] FROM positions
),

among_all AS (SELECT side, edge, count(DISTINCT letter) AS variety, count(*) AS matches FROM edges GROUP BY ALL)

SELECT word, cut::INTEGER AS cut, side, variety, matches, context, false AS is_global
FROM among_similar
JOIN sizes USING (word)
UNION ALL
SELECT word, cut::INTEGER, side, variety, matches, (SELECT count(*) FROM listed), true
FROM edges
JOIN among_all USING (side, edge)
WHERE cut BETWEEN 1 AND length(word) - 1
ORDER BY word, cut, side;
