-- The number of characters before each cut, for morphs as the user typed them. They are normalised first, which may
-- change their length. For morphs that are normalised already, use `morph__cuts_in`.
-- Example: SELECT morph__cuts_of(['un', 'help', 'ful'])
CREATE MACRO morph__cuts_of(morphs) AS
list_transform(
    list_transform(range(1, len(morphs)), lambda i: length(morph_normalise(array_to_string(morphs[:i], '')))),
    -- Normalising drops a non-joiner from the end of a morph, but not from inside the word. It stays before the cut.
    lambda cut: (cut + (morph_normalise(array_to_string(morphs, ''))[cut + 1] = chr(8204))::INTEGER)::INTEGER
);
