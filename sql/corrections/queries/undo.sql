-- Forgets the correction of each word in `checked`, or its annotation if it has no correction.
DELETE FROM morph_answers
WHERE (morph_normalise(word), source) IN (
    SELECT (morph_normalise(word), max(source))
    FROM morph_answers
    WHERE source IN ('annotations', 'correct') AND morph_normalise(word) IN (SELECT word FROM checked)
    GROUP BY morph_normalise(word)
);
