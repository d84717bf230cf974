-- A normalised word in the letters of the model's alphabet. The other two arguments are the columns of `morph__alphabet`.
-- Example: SELECT morph__respelt('naïve', letters, swaps) FROM morph__alphabet
CREATE MACRO morph__respelt(word, letters, swaps) AS
-- morphdb/using/lookup/unseen.py repeats this macro in Python.
CASE
    -- An ASCII word needs no change. A word of one letter, such as é, names that letter and so stays as it is.
    WHEN strlen(word) = length(word) OR length(word) = 1 THEN word
    ELSE list_aggregate(list_transform(
        string_split(word, ''),
        lambda letter: CASE WHEN strlen(letter) = 1 OR contains(letters, letter) THEN letter ELSE morph__swapped(letter, swaps) END
    ), 'string_agg', '')
END;
