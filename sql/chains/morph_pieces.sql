-- A normalised word in pieces that are analysed one by one: well-known is well, - and known.
-- Example: SELECT morph_pieces('well-known'), morph_pieces('walkers''')
CREATE MACRO morph_pieces(word) AS
CASE
    WHEN length(word) > $max_word_length OR word = '' THEN [word]
    ELSE regexp_extract_all(word, morph_token_pattern() || '|[^\pL\pN]+')
END;
