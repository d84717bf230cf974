-- The column of `morph__syllables` as a list. With the `arrow` > each sign is followed by its letters, and with < the
-- letters are followed by their sign. To search this list is nine times as fast as to search the text.
-- Example: SELECT morph__sign_table('|ቱ>ትᵘ|ትᵘ<ቱ', '>')
CREATE MACRO morph__sign_table(syllables, arrow) AS string_split(replace(syllables, arrow, '|'), '|');
