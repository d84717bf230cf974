-- Whether a position is the edge of an infix or a doubled syllable that faces the middle of the word, as in sum|ulat
-- and su|sulat. Only the letters around it are looked at. The last three arguments are a row of `morph__insertions`.
-- Example: SELECT morph__ends_insertion('sumulat', 3, 'um', 2, true), morph__ends_insertion('nagsusulat', 5, '', 2, true)
CREATE MACRO morph__ends_insertion(word, cut, letters, size, at_start) AS
CASE
    WHEN letters = '' THEN cut >= size AND word[cut - size + 1:cut] = word[cut + 1:cut + size]
    WHEN at_start THEN cut > size AND ends_with(left(word, cut), letters) AND cut + $SHORTEST_INSERTION_PARENT - 1 <= length(word)
    ELSE cut + size < length(word) AND starts_with(substr(word, cut + 1), letters) AND cut >= $SHORTEST_INSERTION_PARENT - 1
END;
