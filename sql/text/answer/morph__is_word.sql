-- Whether a token is analysed: it starts with a letter and has no digit. The `word_characters` may stand
-- anywhere in it.
-- Example: SELECT morph__is_word('b52')
CREATE MACRO morph__is_word(token) AS
-- morphdb/using/lookup/spelling.py repeats this macro in Python.
regexp_full_match(token, CASE
    WHEN $word_characters = '' THEN '\pL\PN*'
    ELSE replace('[_]*\pL[\PN_]*', '_', regexp_escape($word_characters))
END);
