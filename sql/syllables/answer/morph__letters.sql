-- A normalised word with each syllable sign taken apart into its letters. `syllables` is from `morph__syllables`.
-- Example: SELECT length(morph__letters('한글', ''))
CREATE MACRO morph__letters(word, syllables) AS
-- morphdb/syllables.py repeats this macro in Python.
CASE WHEN syllables IS NULL OR length(word) NOT BETWEEN 1 AND $LONGEST_SYLLABIC THEN word ELSE list_transform(
    -- A list of one gives the table a name (see `morph__cut`).
    [morph__sign_table(syllables, '>')],
    lambda entries: list_aggregate(list_transform(string_split(word, ''), lambda sign: CASE
        -- Unicode orders the Hangul syllables by 19 first consonants, 21 vowels and 28 last consonants, of which one is none.
        WHEN sign BETWEEN '가' AND '힣' THEN concat(
            chr(4352 + (unicode(sign) - 44032) // 588),
            chr(4449 + (unicode(sign) - 44032) % 588 // 28),
            chr(4519 + nullif((unicode(sign) - 44032) % 28, 0))
        )
        ELSE coalesce(entries[list_position(entries, sign) + 1], sign)
    END), 'string_agg', '')
)[1] END;
