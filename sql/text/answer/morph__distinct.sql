-- A list without its repeats, in the order given.
-- Example: SELECT morph__distinct(['walker', 'walk', 'walker'])
CREATE MACRO morph__distinct(items) AS
-- A list of one gives the argument a name (see `morph__cut`).
list_transform([items], lambda listed: list_filter(listed, lambda item, place: list_position(listed, item) = place))[1];
