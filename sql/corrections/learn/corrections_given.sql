-- The morphs that the user gave. A correction goes before an annotation.
-- Row: a word.
--   is_corrected: whether they come from a correction
CREATE TEMP TABLE corrections_given AS
SELECT word, morphs, true AS is_corrected FROM lexicon_corrections WHERE morphs IS NOT NULL
UNION ALL
SELECT spelt, arg_min(morph__cut(spelt, morph__cuts_of(morphs)), word), false
FROM (SELECT *, morph_normalise(word) AS spelt FROM morph_answers WHERE source = 'annotations')
WHERE spelt NOT IN (SELECT word FROM lexicon_corrections WHERE morphs IS NOT NULL)
GROUP BY spelt;
