-- The number of characters before each cut of a normalised word. It plans faster than `morph__cuts_of`.
-- Example: SELECT morph__cuts_in(['un', 'help', 'ful'])
CREATE MACRO morph__cuts_in(morphs) AS
list_transform(range(1, len(morphs)), lambda cut_number: length(array_to_string(morphs[:cut_number], '')));
