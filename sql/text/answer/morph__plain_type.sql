-- A text without what is only typography, in any language: ligatures, footnote marks, invisible marks, joiners that
-- spell nothing, and the variants of the apostrophe.
-- Example: SELECT morph__plain_type('Ofﬁces¹ don`t')
CREATE MACRO morph__plain_type(text) AS
regexp_replace(
    -- This runs twice, since matches cannot overlap, and the n of rock`n`roll is part of the match for both quotes.
    morph__inner_quotes(morph__inner_quotes(regexp_replace(
        nfc_normalize(morph__without_idle_joiners(morph__without_ornaments(morph__plain_letters(text)))),
        -- U+0092 is the apostrophe of Windows in text that was misread as Latin-1. U+05F3 is the Hebrew geresh.
        '[’‘ʼ´\x92\x{05F3}]', '''', 'g'
    ))),
    -- This drops the zero-width spaces around a pasted word, and the extra dots that pile up on an İ whose case was
    -- changed again and again.
    '^\x{200B}+|\x{200B}+$|(\x{0307})\x{0307}+', '\1', 'g'
);
