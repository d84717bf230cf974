-- Adds or amends the corrections in `checked`. What is not given stays as it was.
MERGE INTO morph_answers AS stored
USING (SELECT word, any_value(morphs) AS morphs, any_value(stem) AS stem FROM checked GROUP BY word) AS given
ON stored.source = 'correct' AND morph_normalise(stored.word) = given.word
WHEN MATCHED THEN UPDATE SET morphs = coalesce(given.morphs, stored.morphs), stem = coalesce(given.stem, stored.stem)
WHEN NOT MATCHED THEN INSERT (word, stem, morphs, source, count) VALUES (given.word, given.stem, given.morphs, 'correct', 1);
