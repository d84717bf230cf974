-- The lemmas of the corpus that no glossed morpheme spells, with their other forms.
SELECT lemma, list(word ORDER BY word) FILTER (word <> lemma) AS forms
FROM morph__words
WHERE word NOT IN (FROM private_words) AND lemma NOT IN (FROM private_words UNION ALL SELECT morph_normalise(morpheme) FROM morphemes)
GROUP BY lemma
ORDER BY lemma;
