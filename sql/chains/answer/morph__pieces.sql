-- A normalised word in pieces that are analysed one by one: well-known is well, - and known.
-- Example: SELECT morph__pieces('well-known'), morph__pieces('walkers''')
CREATE MACRO morph__pieces(word) AS
CASE
    WHEN length(word) > $max_word_length OR word = '' THEN [word]
    -- Spaces and punctuation are listed by range: the tokeniser's Unicode classes take 40 ms to compile.
    ELSE regexp_extract_all(
        word,
        replace('[^_]+(?:''[^_]+)*|[_]+', '_', '\x00-\x2F\x3A-\x40\x5B-\x60\x7B-\xA9\xAB-\xB1\xBB\xBF\x{060C}\x{061B}\x{061F}\x{0964}\x{0965}\x{2000}-\x{200B}\x{2010}-\x{206F}')
    )
END;
