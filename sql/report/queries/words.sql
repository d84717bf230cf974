-- What the search box knows. A row is one of the $words most frequent words.
SELECT word, lexicon.count, cluster, lexicon.morphs, lexicon.stem, chain[:-2] AS ancestors, round(lexicon.confidence::DOUBLE, 2) AS confidence
FROM (FROM morph__words ANTI JOIN private_words USING (word) ORDER BY count DESC, word LIMIT $words) AS lexicon
LEFT JOIN clusters USING (word)
ORDER BY lexicon.count DESC, word;
