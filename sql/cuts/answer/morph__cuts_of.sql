-- The number of characters before each cut of a segmented word, once it is normalised.
-- Example: SELECT morph__cuts_of(['un', 'help', 'ful'])
CREATE MACRO morph__cuts_of(morphs) AS
list_transform(range(1, len(morphs)), lambda i: length(morph_normalise(array_to_string(morphs[:i], '')))::INTEGER);
