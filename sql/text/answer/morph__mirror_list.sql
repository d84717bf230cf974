-- A list backwards if `is_mirrored`, such as the probabilities of a mirrored word's cuts.
-- Example: SELECT morph__mirror_list([0, 0.9, 0.1], true)
CREATE MACRO morph__mirror_list(items, is_mirrored) AS CASE WHEN is_mirrored THEN list_reverse(items) ELSE items END;
