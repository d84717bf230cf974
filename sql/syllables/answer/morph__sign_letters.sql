-- The letters of each sign of a word, as a list. `syllables` is from `morph__syllables`, and is not NULL.
-- Example: SELECT morph__sign_letters('한글', '')
CREATE MACRO morph__sign_letters(word, syllables) AS
-- A list of one gives the table a name (see `morph__cut`).
list_transform([morph__sign_table(syllables, '>')], lambda entries: list_transform(string_split(word, ''), lambda sign: CASE
    -- Unicode orders the Hangul syllables by 19 first consonants, 21 vowels and 28 last consonants, of which one is none.
    WHEN sign BETWEEN '가' AND '힣' THEN concat(
        chr(4352 + (unicode(sign) - 44032) // 588),
        chr(4449 + (unicode(sign) - 44032) % 588 // 28),
        chr(4519 + nullif((unicode(sign) - 44032) % 28, 0))
    )
    ELSE coalesce(entries[list_position(entries, sign) + 1], sign)
END))[1];
