-- Text as the model spells it: NFC, lower case, one form of apostrophe, no soft hyphens or direction marks.
-- Example: SELECT morph_normalise('Isn’t')
-- Public.
CREATE MACRO morph_normalise(text) AS
-- lower() knows neither the Turkic dotless i nor the Greek final sigma.
regexp_replace(
    nfc_normalize(lower(replace(
        nfc_normalize(regexp_replace(
            regexp_replace(text::VARCHAR, '[\xAD\x{061C}\x{200E}\x{200F}\x{202A}-\x{202E}\x{2060}\x{2066}-\x{2069}\x{FEFF}]', '', 'g'),
            '[’‘ʼ＇´]', '''', 'g'
        )),
        'I',
        CASE WHEN $casing = 'turkic' THEN 'ı' ELSE 'I' END
    ))),
    '(\p{Greek})σ($|[^\pL\pM''])', '\1ς\2', 'g'
);
