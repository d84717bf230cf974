-- The search terms that are only some letters of a word, and find the forms that the model missed. Each ends in _.
-- Example: SELECT morph__letter_keys('lighthouses', 'lighthouse', false)
CREATE MACRO morph__letter_keys(word, stem, is_prefixing) AS
list_transform(
    CASE
        WHEN stem = '' THEN []
        -- 1984 is no form of 1985. A number gets a key all the same, or a match on it would count far less than one on a word.
        WHEN regexp_matches(word, '^[0-9]') AND NOT contains($word_characters, word[1]) THEN [morph__untied(stem)]
        -- A Korean character is a whole syllable, and often a morph. ^ marks the start of the word.
        WHEN regexp_matches(word, '[가-힣]') AND morph__is_short(word) THEN flatten([
            [left(word, 5), left(stem, 4), left(stem, 3), '^' || left(word, 2), '^' || left(word, 1)],
            list_transform(range(1, length(word)), lambda place: substr(word, place, 2)),
            regexp_extract_all(stem, '[가-힣]')
        ])
        -- The key from the word's own start holds where the stem is wrong, or where the language inflects at both ends.
        WHEN is_prefixing THEN [left(word, 5), right(stem, 4), right(morph__bare(stem), 3)]
        ELSE [left(word, 5), left(stem, 4), left(morph__bare(stem), 3)]
    END,
    lambda letters: letters || '_'
);
