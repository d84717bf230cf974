-- The number of characters before each cut of a normalised word. It plans faster than `morph_cuts_of`.
-- Example: SELECT morph_cuts_in(['un', 'help', 'ful'])
CREATE MACRO morph_cuts_in(morphs) AS
list_transform(range(1, len(morphs)), lambda cut_number: length(array_to_string(morphs[:cut_number], '')));
