-- The bit that stands for a cut after `cut` characters. While a word is parsed, a set of cuts is one BIGINT, called
-- a mask, whose lowest bit is the cut after one character. un|help|ful has cuts after 2 and 6, so its mask is 100010
-- in binary. A word has at most 64 characters, so its cuts always fit.
-- `a | b` has the cuts of both masks, and `mask << n` moves the cuts n characters towards the end of the word.
-- `mask & (morph__cut_bit(n) - 1)` keeps those before the cut n, and `(mask >> (n - 1)) & 1` is 1 if it has that cut.
-- Example: SELECT bin(morph__cut_bit(2) | morph__cut_bit(6))
CREATE MACRO morph__cut_bit(cut) AS 1::BIGINT << (cut - 1);
