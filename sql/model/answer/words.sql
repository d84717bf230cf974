-- Every corpus word with its default analysis.
-- Row: a word.
--   word: the normalised word
--   count: occurrences
--   cluster: the number of its cluster
--   stem: the key that its inflected forms share
--   root: the first form of its chain
--   morphs: its morphs, which spell it
--   confidence: how far to trust the cuts, from 0 to 1
--   lemma: its base form, as `morph_lemma` gives it
-- Example: FROM words WHERE len(morphs) > 2 ORDER BY count DESC LIMIT 10
-- Public.
CREATE VIEW words AS
SELECT word, count, cluster, stem, root, morphs, confidence, lemma
FROM morph__words
LEFT JOIN morph__word_clusters USING (word);
