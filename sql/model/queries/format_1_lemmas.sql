-- The lemmas by a model of format 1, which holds none: the shortest corpus word with the same stem.
-- A row is one of the distinct words in `asked`.
WITH lemmas AS (
    SELECT stem, first(word ORDER BY word <> stem, length(word), count DESC, word) AS lemma FROM words GROUP BY stem
)

SELECT word, coalesce(lemma, morph_normalise(word)) AS result
FROM (SELECT word, morph_stem(word) AS stem FROM asked)
LEFT JOIN lemmas USING (stem);
