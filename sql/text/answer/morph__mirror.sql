-- A text backwards if `is_mirrored`. The chains expect a word to change most at its end, so in a prefixing language
-- (see `morph__direction`) they get every word backwards: Swahili anasema as amesana.
-- Example: SELECT morph__mirror('anasema', true)
CREATE MACRO morph__mirror(text, is_mirrored) AS
-- Code points are reversed, and not whole graphemes as by reverse(), so that mirroring twice gives the text again.
CASE WHEN is_mirrored AND text <> '' THEN array_to_string(list_reverse(string_split(text, '')), '') ELSE text END;
