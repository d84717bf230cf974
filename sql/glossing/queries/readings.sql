-- The analyses of each word of `sentences`, the likeliest gloss first. Its `certainty` is that of its gloss.
WITH asked AS MATERIALIZED (SELECT id, text, translation, 0 AS fold FROM sentences)

SELECT id, position, morphemes, glosses, round(sum(probability) OVER (PARTITION BY id, position, glosses), 5) AS certainty
FROM morph__gloss_readings('asked')
ORDER BY id, position, certainty DESC, glosses, probability DESC, morphemes DESC;
