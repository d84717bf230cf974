-- Whether a token is analysed: it starts with a letter and has no digit.
-- Example: SELECT morph__is_word('b52')
CREATE MACRO morph__is_word(token) AS
-- morphdb/using/lookup/spelling.py repeats this macro in Python.
regexp_full_match(token, '\pL\PN*');
