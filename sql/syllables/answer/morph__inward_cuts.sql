-- The cuts of a written word as positions in the form that the chains see (see `morph__inward`).
-- Example: SELECT morph__inward_cuts('anasema', [1, 3], true, NULL)
CREATE MACRO morph__inward_cuts(word, cuts, is_prefixing, syllables) AS
-- A list of one gives the ends of the signs a name (see `morph__cut`).
list_transform([morph__sign_ends(word, syllables)], lambda ends: list_transform(cuts, lambda cut: CASE
    WHEN is_prefixing THEN coalesce(ends[-1] - ends[cut], length(word) - cut)
    ELSE coalesce(ends[cut], cut)
END::INTEGER))[1];
