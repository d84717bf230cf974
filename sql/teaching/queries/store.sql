-- Adds, changes or withdraws the statements in `answers`. A correction replaces the whole of an earlier one.
CREATE OR REPLACE TEMP TABLE teaching_typed AS SELECT *, morph_normalise(word) AS spelt FROM answers;

-- A statement replaces the earlier ones of its source. An answer also ends a skip, and a withdrawal ends all lemmas.
DELETE FROM morph_answers
WHERE (morph_normalise(word), source) IN (
    SELECT (spelt, unnest(CASE source WHEN 'withdraw' THEN ['teach', 'lemmas', 'skip'] WHEN 'teach' THEN ['teach', 'skip'] ELSE [source] END))
    FROM teaching_typed
    WHERE sentence IS NULL
) AND sentence IS NULL;

-- A gloss in a sentence replaces only that of the same place, and one set of markers holds.
DELETE FROM morph_answers WHERE sentence IS NOT NULL AND (sentence, position) IN (SELECT (sentence, position) FROM teaching_typed WHERE sentence IS NOT NULL);
DELETE FROM morph_answers WHERE source = 'markers' AND 'markers' IN (SELECT source FROM teaching_typed);

-- A corrected stem would hide the newer answer.
UPDATE morph_answers SET stem = NULL
WHERE source = 'correct' AND morph_normalise(word) IN (SELECT spelt FROM teaching_typed WHERE source = 'teach');
DELETE FROM morph_answers WHERE source = 'correct' AND stem IS NULL AND morphs IS NULL;

-- A statement that says nothing only withdraws.
INSERT INTO morph_answers BY NAME
SELECT * EXCLUDE (spelt) FROM teaching_typed WHERE source IN ('skip', 'markers') OR coalesce(lemma, stem, gloss, morphs[1]) IS NOT NULL ORDER BY ALL;
