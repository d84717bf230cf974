-- A text backwards if `is_mirrored`, by code points so that mirroring twice gives the text again.
-- Example: SELECT morph__mirror('anasema', true)
CREATE MACRO morph__mirror(text, is_mirrored) AS
CASE WHEN is_mirrored AND text <> '' THEN array_to_string(list_reverse(string_split(text, '')), '') ELSE text END;
