-- Text as the model spells it: NFC, lower case, one form of apostrophe, and no ligatures, footnote marks or invisible marks.
-- Example: SELECT morph_normalise('Isn’t')
-- Public.
CREATE MACRO morph_normalise(text) AS
-- All the patterns list ranges, since a class such as \pL is slow to compile for each use in a query.
regexp_replace(
    nfc_normalize(replace(
        lower(replace(
            nfc_normalize(morph_plain_type(text::VARCHAR)),
            -- IŞIK is ışık in Turkish.
            'I', CASE WHEN $casing = 'turkic' THEN 'ı' ELSE 'I' END
        )),
        -- Python and Java lower-case İ to an i with a second dot.
        'i' || chr(775), 'i'
    )),
    -- ΟΔΟΣ is οδος, but μέσ' is short for μέσα.
    '([ΐ-ώἀ-ῼ])σ($|[^ΐ-ώἀ-ῼa-z''\x{0300}-\x{036F}])', '\1ς\2', 'g'
);
