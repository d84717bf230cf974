-- What a list of swaps puts for a character, or else the character. Each swap is a bar, a character, and what it becomes.
-- Example: SELECT morph__swapped('œ', '|ée|œoe')
CREATE MACRO morph__swapped(letter, swaps) AS
split_part(split_part(swaps || '|' || letter || letter, '|' || letter, 2), '|', 1);
