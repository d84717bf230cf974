-- The number of letters up to the end of each sign of a word: 3 and 6 for 한글. NULL if `syllables` is.
-- Example: SELECT morph__sign_ends('한글', '')
CREATE MACRO morph__sign_ends(word, syllables) AS
CASE WHEN syllables IS NOT NULL AND length(word) <= $LONGEST_SYLLABIC THEN
    list_transform(range(1, length(word) + 1), lambda size: length(morph__letters(left(word, size), syllables)))
END;
