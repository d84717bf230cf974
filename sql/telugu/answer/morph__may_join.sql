-- Whether `ending` can be written after `stem`. An Indic vowel sign or virama needs a consonant to sit on.
-- Example: SELECT morph__may_join('లాభ', 'ాలు'), morph__may_join('లాభా', 'ాలు')
CREATE MACRO morph__may_join(stem, ending) AS
-- Each Indic script from U+0900 to U+0D7F (2304 to 3455) has a block of 128 code points, and all are laid out alike.
-- So `// 128` gives a character's script, and `% 128` its place in the block. The consonants and the nukta are at
-- places 21 to 60, and the vowel signs and the virama at 62 to 77.
NOT (unicode(ending) BETWEEN 2304 AND 3455 AND unicode(ending) % 128 BETWEEN 62 AND 77)
OR (unicode(stem[-1]) // 128 = unicode(ending) // 128 AND unicode(stem[-1]) % 128 BETWEEN 21 AND 60);
