-- The cuts of a word that is made by putting `size` letters into its parent, after the parent's first `place` letters.
-- `letters` is the length of that word. The parent's `cuts` and the result are masks (see `morph__cut_bit`).
-- sulat has no cut, and s|um|ulat has cuts after one and three characters, which is 101 in binary.
-- Example: SELECT morph__inserted_cuts(0::BIGINT, 1, 2, 7)
CREATE MACRO morph__inserted_cuts(cuts, place, size, letters) AS
CASE WHEN size = 0 THEN cuts ELSE
    -- The parent's cuts up to the insertion stay where they are, and the later ones move along by `size`.
    (cuts & ((1::BIGINT << place) - 1)) | ((cuts >> place) << (place + size))
    -- One cut is added before the insertion and one after it, except at an end of the word.
    | ((1::BIGINT << place) >> 1) | ((place + size < letters)::BIGINT << (place + size - 1))
END;
