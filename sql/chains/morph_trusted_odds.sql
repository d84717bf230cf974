-- A word's cut probabilities, drawn towards those of its chains as far as `trust` is below 1. NULL trusts fully.
-- Example: SELECT morph_trusted_odds([0.6, 0], [0, 0], 0.5)
CREATE MACRO morph_trusted_odds(odds, chain_odds, trust) AS
list_transform(odds, lambda blend, cut: coalesce(round(trust * blend + (1 - trust) * chain_odds[cut], 2), blend)::DOUBLE);
