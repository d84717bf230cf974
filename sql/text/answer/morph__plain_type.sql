-- A text without what is only typography, in any language.
-- Example: SELECT morph__plain_type('Ofﬁces¹ don`t')
CREATE MACRO morph__plain_type(text) AS
regexp_replace(
    -- Twice, since a letter between two quotes serves only one of them at a time: rock`n`roll.
    morph__inner_quotes(morph__inner_quotes(regexp_replace(
        nfc_normalize(morph__without_idle_joiners(morph__without_ornaments(morph__plain_letters(text)))),
        -- U+0092 is the apostrophe of Windows, once misread as Latin-1. U+05F3 is the Hebrew geresh.
        '[’‘ʼ´\x92\x{05F3}]', '''', 'g'
    ))),
    -- Zero-width spaces around a pasted word, and the dots that pile up on an İ whose case was changed again and again.
    '^\x{200B}+|\x{200B}+$|(\x{0307})\x{0307}+', '\1', 'g'
);
