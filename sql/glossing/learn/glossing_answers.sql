-- The glossed words. The sentences are dealt into five folds, so that the ranker learns from each as from a new text.
-- Row: a glossed word in one place.
--   id: a number for its sentence
--   fold: from 1, or -1 for a word that stands in no sentence
CREATE TEMP TABLE glossing_answers AS
SELECT
    dense_rank() OVER (ORDER BY sentence, translation) AS id, position, sentence, translation, count,
    coalesce(md5_number_lower(sentence) % 5 + 1, -1)::INTEGER AS fold, morph__gloss_key(word) AS word, gloss,
    -- A sentence's capital is no part of a morpheme, unless the gloss shows a name.
    CASE WHEN position = 1 AND NOT regexp_matches(gloss, '\p{Lu}\p{Ll}') THEN lower(typed[1]) || typed[2:] ELSE typed END AS morphemes
FROM (SELECT *, array_to_string(morphs, '') AS typed FROM morph_answers WHERE source = 'glossed');
