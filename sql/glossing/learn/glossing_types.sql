-- The distinct analyses.
-- Row: a word with its morphemes and its gloss.
--   plain: the morphemes, normalised as the word is
CREATE TEMP TABLE glossing_types AS
SELECT (row_number() OVER (ORDER BY word, morphemes, gloss))::INTEGER AS analysis, *, morph_normalise(morphemes) AS plain
FROM (SELECT word, morphemes, gloss, sum(count)::BIGINT AS count FROM glossing_answers GROUP BY ALL)
ORDER BY analysis;
