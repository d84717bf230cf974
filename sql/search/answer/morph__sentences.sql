-- A text cut where a sentence ends, or at an empty line. A single line break may be a wrapped line, and cuts nothing.
-- The sentences spell the text, but for a NUL, which becomes a space.
-- Example: SELECT morph__sentences('She walked. He ran.')
CREATE MACRO morph__sentences(text) AS
string_split(regexp_replace(
    replace(text, chr(0), ' '),
    '[' || translate('.!?…؟۔։።।॥', $word_characters, '') || ']["”’»)\]]*\s|[。！？]|\n[ \t\r]*\n', '\0' || chr(0), 'g'
), chr(0));
