-- The number of letters up to the end of each sign of a word: 3 and 6 for 한글. NULL if `syllables` is.
-- Example: SELECT morph__sign_ends('한글', '')
CREATE MACRO morph__sign_ends(word, syllables) AS
CASE WHEN syllables IS NOT NULL AND length(word) <= $LONGEST_SYLLABIC THEN list_transform(
    -- A list of one gives the sizes a name (see `morph__cut`).
    [list_transform(morph__sign_letters(word, syllables), lambda letters: length(letters))],
    lambda sizes: list_transform(range(1, length(word) + 1), lambda signs: list_sum(sizes[:signs])::BIGINT)
)[1] END;
