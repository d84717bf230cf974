-- Keeps the steps of an interrupted run that still hold, and forgets the rest.
MERGE INTO morph__steps USING (SELECT unnest($steps::VARCHAR[]) AS step) AS kept USING (step)
WHEN MATCHED THEN UPDATE SET reused = true
WHEN NOT MATCHED BY SOURCE THEN DELETE;
