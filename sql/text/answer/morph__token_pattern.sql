-- The regular expression for a word or number: letters, marks and digits, with apostrophes and joiners inside.
-- Example: SELECT regexp_extract_all('Don''t pay 1,000.', morph__token_pattern())
CREATE MACRO morph__token_pattern() AS
CASE
    WHEN $word_characters = '' THEN ''
    -- The `word_characters`, which replace each _, join only a token that has a letter, so 10:30 stays two numbers. At
    -- most four may come before that letter, or a long row of them would be searched again from each one.
    ELSE replace(
        '[_]{0,4}\pL(?:[\pL\pM\pN_]|[''’‘＇´·׳״][\pL_]|[\x{200C}\x{200D}]+[\pL\pM])*\x{200D}?|',
        '_', replace(regexp_escape($word_characters), '''', '''’‘＇´׳')
    )
END
-- A number may have separators, as in 1,000.5. A word may have an apostrophe (don't), a middle dot (col·lecció) or a
-- non-joiner (in Persian) inside, and may end in a joiner (in Sinhala).
|| '(?:\pN+(?:[.,]\pN+)+|[\pL\pN])(?:[\pL\pM\pN]|[''’‘＇´·׳״]\pL|[\x{200C}\x{200D}]+[\pL\pM])*\x{200D}?';
