-- The regular expression for a word or number: letters, marks and digits, with apostrophes and joiners inside.
-- Example: SELECT regexp_extract_all('Don''t pay 1,000.', morph__token_pattern())
CREATE MACRO morph__token_pattern() AS
-- 1,000.5 | don't, col·lecció, a Persian word with a non-joiner, a Sinhala one that ends in a joiner
'(?:\pN+(?:[.,]\pN+)+|[\pL\pN])(?:[\pL\pM\pN]|[''’‘＇´·׳״]\pL|[\x{200C}\x{200D}]+[\pL\pM])*\x{200D}?';
