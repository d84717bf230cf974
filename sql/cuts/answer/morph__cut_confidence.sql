-- How far to trust an analysis: the mean probability of its cuts, or with no cut, that none is missed.
-- Example: SELECT morph__cut_confidence([0, 0, 0, 0.9, 0.1], [4])
CREATE MACRO morph__cut_confidence(probabilities, cuts) AS
round(
    CASE
        WHEN len(cuts) > 0 THEN list_avg(list_transform(cuts, lambda cut: probabilities[cut]))
        ELSE coalesce(list_product(list_transform(probabilities, lambda probability: 1 - probability)), 1)
    END + 1e-6,
    2
)::DOUBLE;
