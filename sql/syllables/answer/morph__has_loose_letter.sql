-- Whether `morph__signs` has left a letter that is no sign by itself, such as a vowel without its consonant.
-- Example: SELECT morph__has_loose_letter(morph__signs(morph__letters('한글', '')[:4], ''))
CREATE MACRO morph__has_loose_letter(signs) AS
-- morphdb/syllables.py repeats this macro in Python.
regexp_matches(signs, '[\x{1100}-\x{11FF}ʷᴬ-ᶦ]');
