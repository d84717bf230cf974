-- The regular expression for a row of tokens with `morph__ties` between them.
-- Example: SELECT regexp_extract_all('an e-mail', morph__tied_pattern())
CREATE MACRO morph__tied_pattern() AS
-- LETTER stands for the letters and digits of the scripts with spaces. Ranges compile faster than \pL does.
replace(
    replace('TOKEN(?:' || morph__ties() || 'TOKEN)+', 'TOKEN', '[LETTER](?:[''’]?[LETTER]|,[0-9])*'),
    'LETTER',
    '0-9A-Za-z\xAD\xC0-\x{060B}\x{0620}-\x{0963}\x{0966}-\x{0DFF}\x{10A0}-\x{135F}\x{1E00}-\x{1FFF}가-힣ﬀ-ﬆ' || regexp_escape($word_characters)
);
