-- A correction as the model spells it. The word is normalised whole, since a letter's form can
-- depend on what follows it, and is then cut where the given morphs end.
WITH typed AS (
    SELECT morph_normalise($word) AS word, $morphs::VARCHAR[] AS morphs
)

SELECT
    word,
    CASE WHEN morph_normalise(array_to_string(morphs, '')) = word THEN morph_cut(word, morph_cuts_of(morphs)) END,
    morph_normalise($stem)
FROM typed;
