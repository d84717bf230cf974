-- The places of the NULs in a passage from `morph__with_edges`, two for each token.
-- Example: SELECT morph__edge_places(morph__with_edges('She walked.'))
CREATE MACRO morph__edge_places(marked) AS
list_where(range(1, length(marked) + 1), list_transform(string_split(marked, ''), lambda letter: letter = chr(0)));
