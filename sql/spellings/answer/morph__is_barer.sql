-- Whether a spelling is a `fuller` one with only some of its accents left out. `bare` is the bare form of both.
-- That holds for éleve and élève. It does not for élevé, which has an accent that élève lacks.
-- Example: SELECT morph__is_barer('éleve', 'élève', 'eleve')
CREATE MACRO morph__is_barer(spelling, fuller, bare) AS
-- morphdb/using/lookup/spelling.py repeats this macro in Python.
levenshtein(fuller, spelling) + levenshtein(spelling, bare) = levenshtein(fuller, bare);
