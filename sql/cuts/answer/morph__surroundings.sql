-- The letters on one side of a position, as far as a letter classifier looks. ^ and $ are the ends of the word.
-- Example: SELECT morph__surroundings('walked', 4, 'after'), morph__surroundings('walked', 4, 'before')
CREATE MACRO morph__surroundings(word, cut, side) AS
CASE
    WHEN side = 'after' THEN substr(word || '$', cut, 1 + $LETTERS_AFTER)
    WHEN cut <= $LETTERS_FROM_START THEN '^' || left(word, cut)
    ELSE substr(word, cut + 1 - $LETTERS_BEFORE, $LETTERS_BEFORE)
END;
