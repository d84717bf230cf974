-- The default analysis of every corpus word.
-- Row: a word.
--   word: the normalised word
--   count: occurrences
--   morphs: its morphs
--   stem: its stem
--   lemma: its base form
--   root: the first form of its chain
--   chain: its root, the words in between, and itself
--   confidence: how far to trust the cuts
CREATE VIEW morph__words AS
SELECT
    word, count, coalesce(given.morphs, learnt.morphs) AS morphs, stem, lemma,
    coalesce(given.chain, learnt.chain)[1] AS root,
    coalesce(given.chain, learnt.chain) AS chain,
    CASE WHEN given.is_given THEN 1 ELSE confidence END AS confidence
FROM (FROM morph__known UNION ALL FROM morph__rare_words) AS learnt
LEFT JOIN morph__overrides AS given USING (word)
JOIN morph__stems USING (word)
WHERE count > 0;
