-- What else people type for a normalised token: 1000 for 1,000, an emoji without its skin tone, and the pieces of 16gb
-- or sea-gull.
-- Example: SELECT morph__other_spellings('16gb')
CREATE MACRO morph__other_spellings(word) AS
CASE WHEN morph__is_short(word) THEN list_filter(
    list_concat(
        [regexp_replace(morph__untied(word), '[\x{1F3FB}-\x{1F3FF}]', '', 'g')],
        -- Each D stands for the digits that spell no word.
        regexp_extract_all(word, replace(
            '[D]+(?:[.,][D]+)*|[^' || translate('- .,/:', $word_characters, '') || 'D]+',
            'D', '\x00' || translate('0123456789', $word_characters, '')
        ))
    ),
    lambda spelling: spelling NOT IN (word, '')
) END;
