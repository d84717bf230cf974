-- The letters that a letter classifier sees at a position. ^ and $ mark the ends of the word.
-- For walk|ed, the side 'before' gives ^walk. The side 'after' gives ked$, since it also sees one letter before.
-- Example: SELECT morph__surroundings('walked', 4, 'after'), morph__surroundings('walked', 4, 'before')
CREATE MACRO morph__surroundings(word, cut, side) AS
CASE
    WHEN side = 'after' THEN substr(word || '$', cut, 1 + $LETTERS_AFTER)
    WHEN cut <= $LETTERS_FROM_START THEN '^' || left(word, cut)
    ELSE substr(word, cut + 1 - $LETTERS_BEFORE, $LETTERS_BEFORE)
END;
