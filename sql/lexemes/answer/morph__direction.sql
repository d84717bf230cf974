-- The end of the word at which this language changes most. If that is the start, the chains read every word backwards
-- (see `morph__inward`).
-- Row: the one answer.
--   prefix_share: the share of the main rules' weight that belongs to rules at the start of the word
--   is_prefixing: whether that is over two thirds, as in Swahili. Arabic and Tagalog, which use both ends, are near a half
--   syllables: as in `morph__syllables`
-- Example: FROM morph__direction
CREATE TABLE morph__direction AS
SELECT round(coalesce(sum(weight) FILTER (at_start) / sum(weight), 0), 3) AS prefix_share, prefix_share > 2 / 3 AS is_prefixing,
    (FROM morph__syllables) AS syllables
FROM lexemes_main_swaps
-- Light rules are left out. Two roots that rhyme, such as walk and talk, give a false rule at the other end of the
-- word, with one pair for each of their forms. In a small vocabulary such rules would outweigh the real ones.
WHERE weight > least(5, (SELECT max(weight) / 2 FROM lexemes_main_swaps));
