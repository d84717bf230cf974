-- Whether respelling and normalising leave the letters that a rewrite puts as they are. Only such a rewrite is kept,
-- since stemming a guessed stem must not change it. The other two arguments are the columns of `morph__alphabet`.
CREATE TEMP MACRO lexemes_is_settled(put, letters, swaps) AS
-- The 'a' is there because `morph__respelt` leaves a single letter alone. chr(8204) is the zero-width non-joiner.
morph__respelt('a' || put, letters, swaps) = 'a' || put AND NOT starts_with(put, chr(8204));
