-- Text as the model spells it: NFC, lower case, one form of apostrophe, no soft hyphens or direction marks.
-- Example: SELECT morph_normalise('Isn’t')
-- Public.
CREATE MACRO morph_normalise(text) AS
-- The patterns list ranges, since a class such as \pL is slow to compile for each use in a query.
regexp_replace(
    nfc_normalize(replace(
        lower(replace(
            regexp_replace(
                nfc_normalize(regexp_replace(
                    -- nfc_normalize drops whatever follows a NUL.
                    replace(text::VARCHAR, chr(0), ' '),
                    -- Invisible marks. Joiners go after Latin, Greek and Cyrillic; Persian and Indic scripts spell with them.
                    '^[\x{200B}-\x{200F}\x{FEFF}]+|\x{200B}+$|([\x00-\xAC\xAE-\x{052F}\x{1E00}-\x{1FFF}])\xAD?[\x{200C}\x{200D}]+|[\xAD\x{061C}\x{200E}\x{200F}\x{202A}-\x{202E}\x{2060}\x{2066}-\x{2069}\x{FEFF}]',
                    '\1', 'g'
                )),
                -- U+0092 is the apostrophe of Windows, once misread as Latin-1.
                '[’‘ʼ＇´\x92]', '''', 'g'
            ),
            -- IŞIK is ışık in Turkish.
            'I', CASE WHEN $casing = 'turkic' THEN 'ı' ELSE 'I' END
        )),
        -- Python and Java lower-case İ to an i with a second dot.
        'i' || chr(775), 'i'
    )),
    -- ΟΔΟΣ is οδος, but μέσ' is short for μέσα.
    '([ΐ-ώἀ-ῼ])σ($|[^ΐ-ώἀ-ῼa-z''\x{0300}-\x{036F}])', '\1ς\2', 'g'
);
