-- How far to trust a word's cuts: their mean probability. For a word with no cut, it is the probability that no cut was missed.
-- Example: SELECT morph__cut_confidence([0, 0, 0, 0.9, 0.1], [4])
CREATE MACRO morph__cut_confidence(probabilities, cuts) AS
round(
    CASE
        WHEN len(cuts) > 0 THEN list_avg(list_transform(cuts, lambda cut: probabilities[cut]))
        ELSE coalesce(list_product(list_transform(probabilities, lambda probability: 1 - probability)), 1)
    -- With 1e-6 added, a halfway value such as 0.825 rounds up even if floating point puts it a little lower.
    END + 1e-6,
    2
)::DOUBLE;
