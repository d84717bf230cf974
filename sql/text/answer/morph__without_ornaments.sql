-- A text without footnote marks, the tatweel that stretches Arabic, and invisible marks such as soft hyphens.
-- Example: SELECT morph__without_ornaments('reported² 10² km²')
CREATE MACRO morph__without_ornaments(text) AS
regexp_replace(
    regexp_replace(
        text,
        '[\xAD\x{034F}\x{061C}\x{0640}\x{200E}\x{200F}\x{202A}-\x{202E}\x{2060}\x{2066}-\x{2069}\x{FE00}-\x{FE0F}\x{FEFF}]',
        '', 'g'
    ),
    -- A raised number is a footnote mark, unless it is a power. It is kept as one after a digit, as in 10⁻³, and so are
    -- ² and ³ after a symbol of one or two letters, as in km². Those in `word_characters` are tones. The soft hyphen
    -- is gone by now, and only keeps the class from being empty.
    '((?:\d[⁺⁻]?|(?:^|[\s(*-9=])(?i:[a-zıİа-яμ]){1,2}[²³])[⁰¹²³⁴-⁹]*)|[\xAD'
        || translate('⁰¹²³⁴⁵⁶⁷⁸⁹', $word_characters, '') || ']+',
    '\1', 'g'
);
