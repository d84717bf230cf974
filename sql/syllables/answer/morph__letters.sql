-- A normalised word with each syllable sign taken apart into its letters. `syllables` is from `morph__syllables`.
-- Example: SELECT length(morph__letters('한글', ''))
CREATE MACRO morph__letters(word, syllables) AS
-- morphdb/syllables.py repeats this macro in Python.
CASE
    WHEN syllables IS NULL OR length(word) NOT BETWEEN 1 AND $LONGEST_SYLLABIC THEN word
    ELSE list_aggregate(morph__sign_letters(word, syllables), 'string_agg', '')
END;
