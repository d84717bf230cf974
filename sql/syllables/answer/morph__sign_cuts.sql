-- Cuts between letters as cuts between signs. `ends` is from `morph__sign_ends`. Morphs must spell the word as it is
-- written, so a cut inside a sign is dropped.
-- Example: SELECT morph__sign_cuts([2, 3], [3, 6])
CREATE MACRO morph__sign_cuts(cuts, ends) AS
-- A list of one keeps the ends from being worked out again for each sign (see `morph__cut`).
list_transform([ends], lambda sizes: CASE
    WHEN sizes IS NULL THEN cuts
    ELSE list_filter(range(1, len(sizes)), lambda cut: list_contains(cuts, sizes[cut]))
END)[1];
