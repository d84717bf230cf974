-- The number of characters before each cut, for morphs that are normalised already: 2 and 6 for un|help|ful.
-- It is `morph__cuts_of` without the normalising, and so plans faster.
-- Example: SELECT morph__cuts_in(['un', 'help', 'ful'])
CREATE MACRO morph__cuts_in(morphs) AS
list_transform(range(1, len(morphs)), lambda cut_number: length(array_to_string(morphs[:cut_number], '')));
