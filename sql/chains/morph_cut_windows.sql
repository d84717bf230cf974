-- The windows through which the letter classifier looks at a position.
-- Row: a window.
--   before: the characters that it sees on the left, counting ^ for the start of the word
--   after: the characters that it sees on the right, counting $ for the end
CREATE TABLE morph_cut_windows AS
FROM (
    VALUES (0, 1), (0, 2), (0, 3), (0, 4), (0, 5), (0, 6), (0, 7), (1, 1), (1, 2), (1, 3)
) AS windows (before, after);
