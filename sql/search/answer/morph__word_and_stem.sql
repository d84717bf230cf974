-- The normalised `word` of a token as typed, and the `stem` that search knows it by.
-- Example: SELECT morph__word_and_stem('Walked')
CREATE MACRO morph__word_and_stem(form) AS (
    SELECT {'word': word, 'stem': coalesce(morph_stem(inflectable), word)}
    FROM (SELECT word, morph__inflectable(word) AS inflectable FROM (SELECT morph_normalise(morph__token) AS word FROM (SELECT form AS morph__token)))
);
