-- Each distinct token's stem, in the letter case that the token was typed in, and with its footnote marks.
-- `analysed` has each token as `word`, and its stem as `result`.
WITH stems AS (
    SELECT
        word,
        trim(word, translate('⁰¹²³⁴⁵⁶⁷⁸⁹', $word_characters, '')) AS typed,
        result AS stem,
        morph_normalise(word) AS normal,
        -- The capital of i is İ in Turkish.
        upper(if(morph_normalise('I') = 'ı', replace(result, 'i', 'İ'), result)) AS capitals
    FROM analysed
)

SELECT word, replace(word, typed, CASE
    WHEN stem = normal OR NOT morph__is_word(normal) THEN typed
    WHEN morph_normalise(typed[:length(stem)]) = stem THEN typed[:length(stem)]   -- McDonalds, McDonald
    WHEN typed = upper(typed) AND typed <> lower(typed) THEN capitals             -- CITIES, CITY
    WHEN typed[1] <> lower(typed[1]) THEN capitals[1] || stem[2:]                 -- Cities, City
    ELSE stem
END) AS result
FROM stems;
