-- Whether `ending` can be written after `stem`. An Indic vowel sign or virama needs a consonant to sit on.
-- Example: SELECT morph__may_join('లాభ', 'ాలు'), morph__may_join('లాభా', 'ాలు')
CREATE MACRO morph__may_join(stem, ending) AS
-- The Indic blocks, from U+0900, are laid out alike: consonants and nukta at 15-3C, signs at 3E-4D.
NOT (unicode(ending) BETWEEN 2304 AND 3455 AND unicode(ending) % 128 BETWEEN 62 AND 77)
OR (unicode(stem[-1]) // 128 = unicode(ending) // 128 AND unicode(stem[-1]) % 128 BETWEEN 21 AND 60);
