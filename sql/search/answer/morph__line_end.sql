-- The regular expression for a hyphen that breaks a word at the end of a line, which is its one group, and the space after it.
-- Example: SELECT regexp_matches('govern-' || chr(10) || 'ment', morph__line_end())
CREATE MACRO morph__line_end() AS '([\xAD' || translate('¬‐‑-', $word_characters, '') || '][\]⟩⟧]?)[ \t\r]*[\n\v][ \t]*';
