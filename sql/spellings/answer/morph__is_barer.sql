-- Whether a spelling lies between a fuller one and their bare form: éleve does for élève, but élevé does not.
-- Example: SELECT morph__is_barer('éleve', 'élève', 'eleve')
CREATE MACRO morph__is_barer(spelling, fuller, bare) AS
levenshtein(fuller, spelling) + levenshtein(spelling, bare) = levenshtein(fuller, bare);
