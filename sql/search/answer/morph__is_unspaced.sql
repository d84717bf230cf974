-- Whether a text has a character of a script without spaces.
-- Example: SELECT morph__is_unspaced('北京')
CREATE MACRO morph__is_unspaced(text) AS regexp_matches(text, '[' || morph__unspaced('both') || ']');
