-- The syllables of a Telugu word, written in WX notation. The word may be in Telugu script or in WX. Other Indic
-- scripts give their aksharas (written syllables), and other alphabets their letters. Latin letters are read as WX.
-- Example: SELECT morph_syllables('ఖర్చుకంటే'), morph_syllables('lABAlaku')
-- Public.
CREATE MACRO morph_syllables(word) AS
list_transform(morph__units(morph_from_wx(word)), lambda syllable: morph_wx(syllable));
