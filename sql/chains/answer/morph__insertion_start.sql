-- The number of characters before an infix or a doubled syllable in a word, or NULL if the word does not have it.
-- The last three arguments are a row of `morph__insertions`, so `letters` is empty for a doubling.
-- An infix stands one letter in from the start or the end of the word, as um does in sumulat.
-- Example: SELECT morph__insertion_start('sumulat', 'um', 2, true), morph__insertion_start('susulat', '', 2, true)
CREATE MACRO morph__insertion_start(word, letters, size, at_start) AS
CASE
    WHEN length(word) - size < $SHORTEST_INSERTION_PARENT THEN NULL
    WHEN letters <> '' AND at_start THEN CASE WHEN starts_with(substr(word, 2), letters) THEN 1 END
    WHEN letters <> '' THEN CASE WHEN ends_with(left(word, -1), letters) THEN length(word) - size - 1 END
    WHEN at_start THEN CASE WHEN starts_with(substr(word, size + 1), left(word, size)) THEN 0 END
    WHEN ends_with(left(word, -size), right(word, size)) THEN length(word) - size
END::INTEGER;
