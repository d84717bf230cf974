-- Text as the model spells it: NFC, lower case, one form of apostrophe, and no ligatures, footnote marks or invisible marks.
-- Example: SELECT morph_normalise('Isn’t')
-- Public.
CREATE MACRO morph_normalise(text) AS
-- morphdb/using/lookup/spelling.py repeats this macro in Python.
-- All the patterns list ranges, since a class such as \pL is slow to compile for each use in a query.
regexp_replace(
    nfc_normalize(replace(
        lower(replace(
            CASE
                -- Most text has only the ordinary letters of Latin, Greek, Cyrillic, Arabic and Indic scripts, and skips the work.
                WHEN regexp_matches(text::VARCHAR, '[^\x01-_a-~À-ıĴ-ľŁ-žȘ-țΆ-ώЀ-ӿ\x{0621}-\x{063F}\x{0641}-\x{06D3}\x{0900}-\x{0DFF}Ḁ-ỿ]')
                    THEN morph__plain_type(text::VARCHAR)
                ELSE text::VARCHAR
            END,
            -- IŞIK is ışık in Turkish.
            'I', CASE WHEN $casing = 'turkic' THEN 'ı' ELSE 'I' END
        )),
        -- Python and Java lower-case İ to an i with a second dot.
        'i' || chr(775), 'i'
    )),
    -- A Greek word ends in ς, which lower() does not know: ΟΔΟΣ is οδος. Before an apostrophe the σ stays, since μέσ'
    -- is short for μέσα.
    '([ΐ-ώἀ-ῼ])σ($|[^ΐ-ώἀ-ῼa-z''\x{0300}-\x{036F}])', '\1ς\2', 'g'
);
