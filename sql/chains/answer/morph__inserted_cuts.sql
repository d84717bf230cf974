-- A parent's cuts once `size` letters are put in after its first `place`, which makes a word of `letters` letters.
-- Cuts are the bits of a number, the lowest for a cut after one character. sulat has none, and s|um|ulat has 101.
-- Example: SELECT morph__inserted_cuts(0::BIGINT, 1, 2, 7)
CREATE MACRO morph__inserted_cuts(cuts, place, size, letters) AS
CASE WHEN size = 0 THEN cuts ELSE
    (cuts & ((1::BIGINT << place) - 1)) | ((cuts >> place) << (place + size))
    | ((1::BIGINT << place) >> 1) | ((place + size < letters)::BIGINT << (place + size - 1))
END;
