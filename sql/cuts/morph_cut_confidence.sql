-- How far to trust an analysis: the mean probability of its cuts, or with no cut, that none is missed.
-- Example: SELECT morph_cut_confidence([0, 0, 0, 0.9, 0.1], [4])
CREATE MACRO morph_cut_confidence(odds, cuts) AS
round(
    CASE
        WHEN len(cuts) > 0 THEN list_avg(list_transform(cuts, lambda cut: odds[cut]))
        ELSE coalesce(list_product(list_transform(odds, lambda probability: 1 - probability)), 1)
    END + 1e-6,
    2
)::DOUBLE;
