-- A normalised word in the letters of the model's alphabet. The other two arguments are the columns of `morph_alphabet`.
-- Example: SELECT morph_respelt('naïve', letters, swaps) FROM morph_alphabet
CREATE MACRO morph_respelt(word, letters, swaps) AS
CASE
    -- A single letter names itself.
    WHEN strlen(word) = length(word) OR length(word) = 1 THEN word
    ELSE list_aggregate(list_transform(
        string_split(word, ''),
        lambda letter: CASE WHEN strlen(letter) = 1 OR contains(letters, letter) THEN letter ELSE morph_swapped(letter, swaps) END
    ), 'string_agg', '')
END;
