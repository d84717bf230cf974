-- The runs of letters, or views, that a letter classifier weighs, taken from a position's `morph__surroundings`.
-- The position is written | for the classifier of what comes after it, and / for that of what comes before.
-- So the views of walk|ed include |e, |ed and k|ed for the first, and k/ and lk/ for the second.
-- A run that would pass the end of the word is NULL, so that each kind of run keeps its place in the list.
-- Example: SELECT morph__letter_views('ked$', 'after'), morph__letter_views('^walk', 'before')
CREATE MACRO morph__letter_views(around, side) AS
CASE
    WHEN side = 'after' THEN
        list_transform(range($LETTERS_AFTER + 1), lambda size: CASE WHEN size < length(around) THEN '|' || substr(around, 2, size) END)
        || list_transform(range(1, $LETTERS_ACROSS + 1), lambda size: CASE WHEN size < length(around) THEN around[1] || '|' || substr(around, 2, size) END)
    ELSE list_transform(range($LETTERS_FROM_START + 2), lambda size: CASE WHEN size <= length(around) THEN right(around, size) || '/' END)
END;
