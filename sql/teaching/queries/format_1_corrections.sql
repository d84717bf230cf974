-- `morph_corrections` for a model of format 1. It has no lemmas, so an answer gives its word a stem instead.
CREATE VIEW morph_corrections AS
SELECT
    morph_normalise(word) AS word,
    any_value(morphs) FILTER (source = 'correct') AS morphs,
    first(coalesce(stem, morph_normalise(lemma)) ORDER BY stem IS NULL, lemma IS NULL, source <> 'teach', count DESC, lemma) AS stem
FROM morph_answers
WHERE source IN ('correct', 'teach')
GROUP BY 1;
