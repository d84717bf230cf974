-- Adds, changes or withdraws the statements in `answers`. A correction replaces the whole of an earlier one.
CREATE OR REPLACE TEMP TABLE teaching_typed AS SELECT *, morph_normalise(word) AS spelt FROM answers;

-- A statement replaces the earlier ones of its source. An answer also ends a skip, and a withdrawal ends all lemmas.
-- In DuckDB 1.4, IS NULL finds no row of a stored column of text that is all NULL. So this file never asks that.
DELETE FROM morph_answers AS stored
USING (
    SELECT spelt, unnest(CASE source WHEN 'withdraw' THEN ['teach', 'lemmas', 'skip'] WHEN 'teach' THEN ['teach', 'skip'] ELSE [source] END) AS ended
    FROM teaching_typed
    WHERE sentence IS NULL
)
WHERE morph_normalise(stored.word) = spelt AND stored.source = ended AND stored.position IS NULL;

-- A gloss in a sentence replaces only that of the same place, and one set of markers holds.
DELETE FROM morph_answers AS stored USING teaching_typed AS typed WHERE stored.sentence = typed.sentence AND stored.position = typed.position;
DELETE FROM morph_answers WHERE source = 'markers' AND 'markers' IN (SELECT source FROM teaching_typed);

-- A corrected stem would hide the newer answer.
UPDATE morph_answers SET stem = NULL
WHERE source = 'correct' AND morph_normalise(word) IN (SELECT spelt FROM teaching_typed WHERE source = 'teach');
DELETE FROM morph_answers WHERE source = 'correct' AND coalesce(stem, morphs[1]) IS NULL;

-- A statement that says nothing only withdraws.
INSERT INTO morph_answers BY NAME
SELECT * EXCLUDE (spelt) FROM teaching_typed WHERE source IN ('skip', 'markers') OR coalesce(lemma, stem, gloss, morphs[1]) IS NOT NULL ORDER BY ALL;
