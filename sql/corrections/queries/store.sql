-- Adds, amends or forgets the corrections in `checked`. What is not given stays as it was.
MERGE INTO morph_corrections AS stored
USING (SELECT word, any_value(morphs) AS morphs, any_value(stem) AS stem FROM checked GROUP BY word) AS given
ON morph_normalise(stored.word) = given.word
WHEN MATCHED AND $undo THEN DELETE
WHEN MATCHED THEN UPDATE SET morphs = coalesce(given.morphs, stored.morphs), stem = coalesce(given.stem, stored.stem)
WHEN NOT MATCHED AND NOT $undo THEN INSERT;
