-- Cuts between letters as cuts between signs. `ends` is from `morph__sign_ends`. Morphs must spell the word as it is
-- written, so a cut inside a sign is dropped.
-- Example: SELECT morph__sign_cuts([2, 3], [3, 6])
CREATE MACRO morph__sign_cuts(cuts, ends) AS
CASE WHEN ends IS NULL THEN cuts ELSE list_filter(range(1, len(ends)), lambda cut: list_contains(cuts, ends[cut])) END;
