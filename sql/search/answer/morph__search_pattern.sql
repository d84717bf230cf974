-- The regular expression for a token in text as it was typed. It finds what `morph__token_pattern` finds in normalised
-- text, and also emoji and names such as C++. In a script without spaces, each character is a token.
-- Example: SELECT regexp_extract_all('C++ 🔥 in 北京', morph__search_pattern())
CREATE MACRO morph__search_pattern() AS
-- Names in capitals stand for ranges of characters, which are filled in at the end.
replace(replace(replace(replace(
    concat_ws(
        '|',
        CASE WHEN translate('+#', $word_characters, '') = '+#' THEN '[A-Za-z](?:\+\+|#)' END,
        '[UNSPACED][\x{3099}\x{309A}ﾞﾟ\x{FE00}-\x{FE0F}]*',
        -- A flag is a pair. Any other emoji may have a skin tone, and be joined to further ones.
        '[\x{1F1E6}-\x{1F1FF}]{1,2}',
        '[EMOJI](?:[\x{FE0F}\x{1F3FB}-\x{1F3FF}\x{E0020}-\x{E007F}]|\x{200D}[EMOJI])*',
        -- The `word_characters`, which replace each _, join only a token that has a letter.
        CASE WHEN $word_characters <> '' THEN replace(
            '[_]{0,4}[^\PLUNSPACED](?:[INVISIBLE]*(?:[^\pZ\pP\pS\pCUNSPACED]|[_]|[QUOTE](?:[^\PLUNSPACED]|[_])))*\x{200D}?',
            '_', replace(regexp_escape($word_characters), '''', '''’‘＇´׳')
        ) END,
        concat(
            -- A footnote mark or a tatweel starts no token, since normalising drops it.
            '(?:\pN+(?:[.,]\pN+)+|[^\pZ\pP\pS\pC\pMUNSPACEDEMOJI⁰¹²³⁴-⁹\x{0640}])',
            '(?:[INVISIBLE]*[^\pZ\pP\pS\pCUNSPACEDEMOJI]|[QUOTE][^\PLUNSPACED]|(?:["“”″]|'''')[\x{05D0}-\x{05EA}])*\x{200D}?'
        )
    ),
    'UNSPACED', morph__unspaced('both')),
    'EMOJI', '\x{231A}-\x{23FF}\x{2600}-\x{2775}\x{2794}-\x{27BF}\x{2B00}-\x{2B55}\x{1F000}-\x{1FAFF}'),
    'INVISIBLE', '\xAD\x{061C}\x{200C}-\x{200F}\x{202A}-\x{202E}\x{2060}\x{2066}-\x{2069}\x{FEFF}'),
    'QUOTE', '''’‘＇´·׳״`′‵‛᾽᾿\x92'
);
