-- Adds or replaces entries of `morph_meta`. The two lists have an item for each.
MERGE INTO morph_meta USING (SELECT unnest($keys::VARCHAR[]) AS key, unnest($values::VARCHAR[]) AS value) AS given USING (key)
WHEN MATCHED THEN UPDATE SET value = given.value
WHEN NOT MATCHED THEN INSERT;
