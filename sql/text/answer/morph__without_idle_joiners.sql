-- A text without the zero-width joiners (U+200D) and non-joiners (U+200C) that make no difference to its spelling.
-- The first pattern captures those that do, and puts them back.
-- Example: SELECT morph__without_idle_joiners('walk' || chr(8205) || 'ed')
CREATE MACRO morph__without_idle_joiners(text) AS
regexp_replace(
    regexp_replace(
        text,
        concat(
            -- A non-joiner stays after an Arabic letter that would join the next one,
            '((?:[\x{0626}\x{0628}\x{062A}-\x{062E}\x{0633}-\x{0647}\x{0649}\x{064A}\x{0678}-\x{0687}\x{069A}-\x{06BF}\x{06C1}\x{06C2}\x{06CC}\x{06CE}\x{06D0}]',
            -- and after an Indic virama, with any marks in between.
            '|[\x{094D}\x{09CD}\x{0A4D}\x{0ACD}\x{0B4D}\x{0BCD}\x{0C4D}\x{0CCD}\x{0D4D}])',
            '[\x{0300}-\x{036F}\x{064B}-\x{065F}]*\x{200C}',
            -- Bengali ra, Sinhala, the scripts of South East Asia and emoji spell with both joiners.
            '|[\x{09B0}\x{0D80}-\x{1CFF}\x{2600}-\x{10FFFF}][\x{200C}\x{200D}]',
            ')|[\x{200C}\x{200D}]'
        ),
        '\1', 'g'
    ),
    -- A non-joiner at the end of a word is dropped too, since no letter follows that it could keep apart.
    '\x{200C}($|[\x00-\xBF\x{060C}-\x{061F}\x{0964}\x{2000}-\x{206F}])', '\1', 'g'
);
