-- The morphs that the user gave. A correction goes before an annotation, and that before a glossed word.
-- Row: a word.
--   is_corrected: whether they come from a correction
CREATE TEMP TABLE corrections_given AS
SELECT word, min((precedence, -count, morphs))[3] AS morphs, min(precedence) = 0 AS is_corrected
FROM (
    SELECT word, morphs, 0 AS precedence, 1 AS count FROM lexicon_corrections
    UNION ALL
    SELECT morph_normalise(word), morph__cut(morph_normalise(word), morph__cuts_of(morphs)), 1, 1 FROM morph_answers WHERE source = 'annotations'
    UNION ALL
    SELECT word, morphs, 2, count FROM morph__glossed_words
)
WHERE morphs IS NOT NULL
GROUP BY word;
