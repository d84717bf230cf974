-- The forms whose features the user gave, in a file of lemmas or by a gloss.
-- Row: a form of a lemma with one name.
CREATE TEMP TABLE inflections_named AS
SELECT word, lemma, features, sum(count)::BIGINT AS count
FROM (
    SELECT morph_normalise(word) AS word, morph_normalise(lemma) AS lemma, features, count FROM morph_answers WHERE lemma IS NOT NULL
    UNION ALL
    SELECT word, lemma, features, count FROM morph__glossed_words
)
WHERE features IS NOT NULL
GROUP BY ALL;
