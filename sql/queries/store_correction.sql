-- Adds, amends or forgets one word's correction. What is not given stays as it was.
MERGE INTO morph_corrections AS stored
USING (SELECT $word::VARCHAR AS word, $morphs::VARCHAR[] AS morphs, $stem::VARCHAR AS stem) AS given USING (word)
WHEN MATCHED AND $undo THEN DELETE
WHEN MATCHED THEN UPDATE SET morphs = coalesce(given.morphs, stored.morphs), stem = coalesce(given.stem, stored.stem)
WHEN NOT MATCHED AND NOT $undo THEN INSERT;
