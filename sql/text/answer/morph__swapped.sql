-- What a character becomes by a string of swaps, or the character itself if it has no swap.
-- Each swap is a bar, a character, and what it becomes, so |œoe turns œ into oe.
-- Example: SELECT morph__swapped('œ', '|ée|œoe')
CREATE MACRO morph__swapped(letter, swaps) AS
-- A swap of the character for itself is appended, and is found only if there is no earlier one.
split_part(split_part(swaps || '|' || letter || letter, '|' || letter, 2), '|', 1);
