-- A normalised word split at its punctuation, into pieces that are analysed one by one.
-- well-known gives well, - and known. An apostrophe between letters, as in don't, does not split a word, and
-- nor do the `word_characters`.
-- Example: SELECT morph__pieces('well-known'), morph__pieces('walkers''')
CREATE MACRO morph__pieces(word) AS
-- morphdb/using/lookup/spelling.py repeats this macro in Python.
CASE
    WHEN length(word) > $max_word_length OR word = '' THEN [word]
    -- Each _ in the pattern is replaced by the spaces and punctuation marks. These are listed by range, since the
    -- Unicode classes that the tokeniser uses take 40 ms to compile.
    ELSE regexp_extract_all(
        word,
        replace(
            CASE
                WHEN $word_characters = '' THEN '[^_]+(?:''[^_]+)*|[_]+'
                -- Here each sign is a piece by itself, since the next one may begin a word.
                ELSE replace('(?:[^_]|[N])+(?:''(?:[^_]|[N])+)*|[_]', 'N', replace(regexp_escape($word_characters), '_', '\x5F'))
            END,
            '_', '\x00-\x2F\x3A-\x40\x5B-\x60\x7B-\xA9\xAB-\xB1\xBB\xBF\x{060C}\x{061B}\x{061F}\x{0964}\x{0965}\x{2000}-\x{200B}\x{2010}-\x{206F}'
        )
    )
END;
