-- A text that can be split at white space without parting a word that a line end broke. A vertical tab stands for that line end.
-- Example: SELECT morph__unbroken('govern-' || chr(10) || 'ment')
CREATE MACRO morph__unbroken(text) AS regexp_replace(text, morph__line_end(), '\1' || chr(11), 'g');
