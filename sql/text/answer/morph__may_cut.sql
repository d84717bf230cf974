-- Whether a morph may begin with the text `rest`. No cut may part a letter from its accents and joiners, or an Indic
-- consonant from its virama and nukta. But an Indic vowel sign, anusvara or visarga may begin a suffix, as in Telugu.
-- Example: SELECT morph__may_cut('ాలు')
CREATE MACRO morph__may_cut(rest) AS
NOT regexp_matches(
    rest,
    '^(?:[^\PM\x{0900}-\x{0DFF}]|[\x{200C}\x{200D}\x{093C}\x{09BC}\x{0A3C}\x{0ABC}\x{0B3C}\x{0C3C}\x{0CBC}\x{094D}\x{09CD}\x{0A4D}\x{0ACD}\x{0B4D}\x{0BCD}\x{0C4D}\x{0CCD}\x{0D4D}\x{0DCA}])'
);
