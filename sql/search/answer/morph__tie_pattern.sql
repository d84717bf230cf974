-- The regular expression for what ties two tokens into one word, with the letter or digit on either side: one of
-- `morph__ties`, a hyphen at a line end, or an editor's bracket, as in gov[ern]ment.
-- Example: SELECT regexp_matches('an e-mail', morph__tie_pattern())
CREATE MACRO morph__tie_pattern() AS
-- LETTER stands for the letters and digits of the scripts with spaces. Ranges compile faster than \pL does.
replace(
    replace('[LETTER]BRACKET*(?:' || morph__ties() || '|' || morph__line_end() || '|BRACKET)BRACKET*[LETTER]', 'BRACKET', '[\[\]⟨⟩⟦⟧]'),
    'LETTER',
    '0-9A-Za-z\xC0-\x{060B}\x{0620}-\x{0963}\x{0966}-\x{0DFF}\x{10A0}-\x{135F}\x{1E00}-\x{1FFF}가-힣ﬀ-ﬆ' || regexp_escape($word_characters)
);
