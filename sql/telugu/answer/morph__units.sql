-- A word's units, in its own script: syllables in Telugu, aksharas in the other Indic scripts, and
-- elsewhere letters with their accents.
-- Example: SELECT morph__units('ఖర్చుకంటే'), morph__units('विद्यार्थी'), morph__units('café')
CREATE MACRO morph__units(word) AS
list_transform(
    regexp_extract_all(
        -- Below, C is a consonant and V a vowel. Cy, Cr, and some Cl and Cv count as one consonant. A word joiner
        -- (U+2060, or 8288) is put before each such pair to mark it, and is removed at the end.
        regexp_replace(
            word::VARCHAR,
            '[క-మర-హ]్య|[క-మఱవ-హ]్ర|[కచటతపగజడదబమషశస]్ల|[కచటతపగజడదబషశసర]్వ',
            chr(8288) || '\0',
            'g'
        ),
        -- Telugu: the consonants before a vowel, and the vowel (V-V, V-CV),
        '(?:\x{2060}?[క-హ]\x{0C3C}?్)*[అ-హౠౡ][\x{0C3C}\x{0C3E}-\x{0C4C}]*'
        -- then all the consonants that end the word (పార్క్),
        || '(?:[\x{0C00}-\x{0C04}]*(?:\x{2060}?[క-హ]్)+(?:$|[\x{200C}\x{200D}])'
        -- or else the first of several, which may be an anusvara (VC-CV, VC-CCV: ఖర్-చు, కం-పె).
        || '|(?:\x{2060}[క-హ]్)?[క-హ]్)?[\pM\x{200C}\x{200D}]*'
        -- Any other letter, with the consonants that a virama joins to it and with its marks: र्थी, é.
        || '|(?:\pL\pM?[\x{094D}\x{09CD}\x{0A4D}\x{0ACD}\x{0B4D}\x{0CCD}\x{0D4D}\x{0DCA}]\x{200D}?)*'
        || '(?s:.)[\pM\x{200C}\x{200D}]*'
    ),
    lambda unit: replace(unit, chr(8288), '')
);
