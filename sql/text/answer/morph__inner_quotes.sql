-- A text in which each look-alike of an apostrophe between two letters, as in don`t, is a real one, unless it is
-- among the `word_characters`.
-- A double quote between two Hebrew letters becomes the gershayim, which marks an abbreviation.
-- Example: SELECT morph__inner_quotes('don`t')
CREATE MACRO morph__inner_quotes(text) AS
regexp_replace(
    regexp_replace(
        text,
        '([A-Za-zÀ-ʯ\x{0300}-\x{1FBC}\x{1FC2}-\x{1FFC}])[’' || translate('`′‵‛ʹʻʽˈ᾽᾿', $word_characters, '')
            || ']([A-Za-zÀ-ʯ\x{0370}-\x{1FBC}\x{1FC2}-\x{1FFC}])',
        '\1''\2', 'g'
    ),
    '([\x{05B0}-\x{05EA}])(?:["“”″]|'''')([\x{05D0}-\x{05EA}])', '\1״\2', 'g'
);
