-- The positions in a word whose probability passes a threshold, and where a morph may begin.
-- Example: SELECT morph__likely_cuts('walked', [0, 0, 0, 0.9, 0.1], 0.4)
CREATE MACRO morph__likely_cuts(word, probabilities, threshold) AS
list_filter(
    range(1, length(word)),
    lambda cut: probabilities[cut] > threshold + 0.001 AND morph__may_cut(substr(word, cut + 1))
);
