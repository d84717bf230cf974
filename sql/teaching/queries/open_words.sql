-- The corpus words, the commonest first. A row is a `word` with its `count`, its `stem`, its `lemma` and the `percent` of that.
-- It `is_open` to be asked about unless it has a lemma, or `closed` holds it.
SELECT word, count, held.stem, held.lemma, coalesce(lexicon.certainty, 0) AS percent, word NOT IN (SELECT morph_normalise(word) FROM closed UNION ALL SELECT word FROM morph__given_lemmas) AS is_open
FROM morph__groups
JOIN morph__stems AS held USING (word)
LEFT JOIN morph__lexicon AS lexicon USING (word)
WHERE count > 0
ORDER BY count DESC, word;
