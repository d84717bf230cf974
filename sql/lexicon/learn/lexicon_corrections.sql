-- The corrections as this model spells them. The model that they were made in may have normalised words differently.
-- Row: a corrected word.
--   word: the normalised word
--   morphs: its morphs, if given
--   stem: its stem, if given
CREATE TEMP TABLE lexicon_corrections AS
WITH respelt AS (
    SELECT morph_normalise(word) AS spelt, morph__cuts_of(morphs) AS cuts, morph_normalise(stem) AS stem, word AS stored
    FROM morph_corrections
)

SELECT
    spelt AS word,
    arg_min(morph__cut(spelt, cuts), stored) FILTER (cuts IS NOT NULL) AS morphs,
    arg_min(stem, stored) AS stem
FROM respelt
GROUP BY spelt;
