-- A text without what is only typography, in any language.
-- Example: SELECT morph_plain_type('Ofﬁces¹ don`t')
CREATE MACRO morph_plain_type(text) AS
-- The list lets the argument be used more than once.
list_transform([text], lambda typed: CASE
    -- Most text has only the ordinary letters of Latin, Greek, Cyrillic, Arabic and Indic scripts, and skips the work.
    WHEN NOT regexp_matches(typed, '[^\x01-_a-~À-ıĴ-ľŁ-žȘ-țΆ-ώЀ-ӿ\x{0621}-\x{063F}\x{0641}-\x{06D3}\x{0900}-\x{0DFF}Ḁ-ỿ]') THEN typed
    ELSE regexp_replace(
        -- Twice, since a letter between two quotes serves only one of them at a time: rock`n`roll.
        morph_inner_quotes(morph_inner_quotes(regexp_replace(
            nfc_normalize(morph_without_idle_joiners(morph_without_ornaments(morph_plain_letters(typed)))),
            -- U+0092 is the apostrophe of Windows, once misread as Latin-1. U+05F3 is the Hebrew geresh.
            '[’‘ʼ´\x92\x{05F3}]', '''', 'g'
        ))),
        '^\x{200B}+|\x{200B}+$', '', 'g'
    )
END)[1];
