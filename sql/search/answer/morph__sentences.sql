-- A text cut where a sentence ends, or at an empty line. A single line break may be a wrapped line, and cuts nothing.
-- Example: SELECT morph__sentences('She walked. He ran.')
CREATE MACRO morph__sentences(text) AS
string_split_regex(text, '[' || translate('.!?…؟۔։።।॥', $word_characters, '') || ']["”’»)\]]*\s|[。！？]|\n[ \t\r]*\n');
