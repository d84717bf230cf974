-- The candidate morphemes of each word class: the endings whose p(morpheme | cluster) passes the threshold.
-- Row: an ending in a class.
--   cluster: the class
--   morpheme: the ending; every word has the empty one
--   words: how many of the class's words have it
--   probability: their share of the class's words
-- Example: FROM paradigms_morphemes WHERE morpheme <> '' ORDER BY words DESC LIMIT 10
CREATE TABLE paradigms_morphemes AS
WITH endings AS (
    SELECT cluster, morpheme, count(*)::INTEGER AS words FROM paradigms_splits GROUP BY cluster, morpheme
)

SELECT cluster, morpheme, words, words / max(words) OVER (PARTITION BY cluster) AS probability
FROM endings
QUALIFY probability > $paradigm_morpheme_threshold
ORDER BY cluster, words DESC, morpheme;
