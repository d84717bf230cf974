-- The positions in a word whose probability passes a threshold, and where a morph may begin.
-- Example: SELECT morph_likely_cuts('walked', [0, 0, 0, 0.9, 0.1], 0.4)
CREATE MACRO morph_likely_cuts(word, odds, threshold) AS
list_filter(
    range(1, length(word)),
    lambda cut: odds[cut] > threshold + 0.001 AND morph_may_cut(substr(word, cut + 1))
);
