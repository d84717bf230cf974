-- The positions at which a word is cut: their probability is above the threshold, and a morph may begin there.
-- Example: SELECT morph__likely_cuts('walked', [0, 0, 0, 0.9, 0.1], 0.4)
CREATE MACRO morph__likely_cuts(word, probabilities, threshold) AS
list_filter(
    range(1, length(word)),
    -- The probabilities have two decimals. With 0.001 added, one that equals the threshold never passes.
    lambda cut: probabilities[cut] > threshold + 0.001 AND morph__may_cut(substr(word, cut + 1))
);
