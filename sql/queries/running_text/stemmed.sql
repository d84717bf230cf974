-- Each distinct token's stem, in the letter case that the token was typed in.
WITH stems AS (
    SELECT
        word,
        result AS stem,
        morph_normalise(word) AS normal,
        -- The capital of i is İ in Turkish.
        upper(if(morph_normalise('I') = 'ı', replace(result, 'i', 'İ'), result)) AS capitals
    FROM analysed
)

SELECT word, CASE
    WHEN stem = normal OR NOT morph_is_word(word) THEN word
    WHEN morph_normalise(word[:length(stem)]) = stem THEN word[:length(stem)]   -- McDonalds, McDonald
    WHEN word = upper(word) AND word <> lower(word) THEN capitals               -- CITIES, CITY
    WHEN word[1] <> lower(word[1]) THEN capitals[1] || stem[2:]                 -- Cities, City
    ELSE stem
END AS result
FROM stems;
