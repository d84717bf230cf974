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
CREATE VIEW morph__lexicon AS
SELECT
    word,
    count,
    coalesce(given.morphs, learnt.morphs) AS morphs,
    stems.stem,
    coalesce(own.lemma, lemmas.lemma, stems.stem) AS lemma,
    coalesce(given.chain, learnt.chain)[1] AS root,
    coalesce(given.chain, learnt.chain) AS chain,
    CASE WHEN given.is_given THEN 1 ELSE confidence END AS confidence
FROM (FROM morph__known UNION ALL FROM morph__rare_words) AS learnt
LEFT JOIN morph__overrides AS given USING (word)
JOIN morph__stems AS stems USING (word)
LEFT JOIN morph__own_lemmas AS own USING (word)
LEFT JOIN morph__lemmas AS lemmas ON lemmas.stem = stems.stem
WHERE count > 0;
