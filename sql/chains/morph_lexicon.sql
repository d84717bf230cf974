-- The default analysis of every corpus word.
-- Row: a word.
--   word: the normalised word
--   count: occurrences
--   morphs: its morphs
--   stem: its stem
--   lemma: the base form of its group
--   root: the first form of its chain
--   chain: its root, the words in between, and itself
--   confidence: how far to trust the cuts
CREATE VIEW morph_lexicon AS
SELECT
    word,
    count,
    coalesce(given.morphs, learnt.morphs) AS morphs,
    stems.stem,
    coalesce(lemma, stems.stem) AS lemma,
    coalesce(given.chain, learnt.chain)[1] AS root,
    coalesce(given.chain, learnt.chain) AS chain,
    CASE WHEN given.is_given THEN 1 ELSE confidence END AS confidence
FROM (FROM morph_known UNION ALL FROM morph_rare_words) AS learnt
LEFT JOIN morph_overrides AS given USING (word)
JOIN morph_stems AS stems USING (word)
LEFT JOIN morph_lemmas AS lemmas ON lemmas.stem = stems.stem
WHERE count > 0;
