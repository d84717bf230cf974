-- The regular expression for what running text keeps as it is: URLs, e-mail addresses, file names and markup.
-- Example: SELECT regexp_extract_all('See <b>https://example.org/reports</b>.', morph__verbatim_pattern())
CREATE MACRO morph__verbatim_pattern() AS
-- Polars uses this pattern too, so it must mean the same to DuckDB's RE2 and to Rust's regular expressions.
-- LETTER, BREAK and NAME stand for ranges of characters, which are filled in at the end.
replace(replace(replace(
    concat_ws(
        '|',
        -- A URL may hold brackets in pairs, and does not end in punctuation: (see https://example.org/a_(b)).
        concat(
            '(?:[LETTER][LETTER''’+]*://|\b(?i:www\.|mailto:)|[LETTER][LETTER.-]*\.[a-z]{2,}(?::[0-9]+)?/)',
            '(?:[.,;:!?''*]*(?:[^BREAK.,;:!?''*]|\([^BREAK]*\)|\[[^BREAK]*\]))+'
        ),
        -- sales.reports@example.org
        '[LETTER][LETTER._%+''-]*@[LETTER][LETTER-]*(?:\.[LETTER][LETTER-]*)+',
        -- A bare host such as example.org looks like two words with a dot between, so only the commonest endings count.
        '[LETTER][LETTER.-]*\.(?:com|org|net|edu|gov)\b',
        -- So does a file's name. Its extension counts if it has no vowel, as in notes.txt, or is a common one.
        concat(
            '[LETTER][LETTER._-]*\.(?:[b-df-hj-np-tv-xz]{2}[b-df-hj-np-tv-xz0-9]{1,2}',
            '|md|py|js|gz|docx?|od[pst]|epub|json|yaml|toml|ini|log|zip|tar|exe|gif|jpeg|tiff?|webp|wav|avi|mov)\b'
        ),
        -- <a class="links">, </a>, <br/>
        '</?[A-Za-z][NAME]*(?:[ \t\r\n]+[@NAME]+(?: *= *(?:"[^"]*"|''[^'']*''|[^ \t\r\n<>]+))?)*[ \t\r\n]*/?>',
        -- <!DOCTYPE html>, <?xml version="1.0"?>, <!-- notes -->
        '<[!?](?:--|[A-Za-z])[^<>]*>',
        -- &quot; and &#x27;
        '&(?:[A-Za-z][A-Za-z0-9]+|#[0-9]+|#[xX][0-9A-Fa-f]+);'
    ),
    'LETTER', '0-9A-Za-z\xC0-\x{060B}\x{0620}-\x{0963}\x{0966}-\x{1FFF}\x{3040}-\x{D7FF}'),
    'BREAK', '\x00-\x20\x7F-\xA0<>"`()\[\]«»\x{060C}\x{0964}\x{2000}-\x{200B}\x{2010}-\x{206F}\x{3000}-\x{303F}'),
    'NAME', '0-9A-Za-z_:.-'
);
