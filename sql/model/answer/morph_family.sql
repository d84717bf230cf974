-- The corpus words that share a word's root, the most frequent first.
-- Row: a related word.
--   word: the word
--   count: occurrences
--   parent: the form before it in its chain; NULL for the root
--   stem: its stem
--   morphs: its morphs
-- Example: FROM morph_family('helpful')
-- Public.
CREATE MACRO morph_family(w) AS TABLE
WITH asked AS (
    SELECT analysis.root FROM morph__analysis(w) AS analysis
)

SELECT word, count, chain[-2] AS parent, stem, morphs
FROM morph__words
JOIN asked USING (root)
ORDER BY count DESC, word;
