-- Edit distance in characters. levenshtein() counts bytes, so each letter is first renamed to an ASCII character.
-- Example: SELECT lsv_letter_distance('land', 'länd')
CREATE TEMP MACRO lsv_letter_distance(one, other) AS
levenshtein(
    array_to_string(list_transform(split(one, ''), lambda c: chr(1 + strpos(one || other, c)::INTEGER % 127)), ''),
    array_to_string(list_transform(split(other, ''), lambda c: chr(1 + strpos(one || other, c)::INTEGER % 127)), '')
);
