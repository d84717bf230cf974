-- The reverse of `morph__letters`: letters put together into syllable signs. Those that make no sign stay as they are.
-- Example: SELECT morph__signs(morph__letters('한글', ''), '')
CREATE MACRO morph__signs(letters, syllables) AS
-- morphdb/syllables.py repeats this macro in Python.
CASE WHEN syllables IS NULL OR letters = '' THEN letters ELSE list_transform(
    -- A list of one gives the table a name (see `morph__cut`).
    [morph__sign_table(syllables, '<')],
    lambda entries: list_aggregate(list_transform(
        -- The vowels of a sign are written as raised letters after its consonant. Normalising puts Hangul together.
        regexp_extract_all(nfc_normalize(letters), '(?s).[ʷᴬ-ᶦ]*'),
        lambda syllable: coalesce(entries[list_position(entries, syllable) + 1], syllable)
    ), 'string_agg', '')
)[1] END;
