-- The model's pattern for a token, widened to the marks that normalising would have removed or replaced first.
WITH marks AS (
    SELECT
        '[\xAD\x{061C}\x{200E}\x{200F}\x{202A}-\x{202E}\x{2060}\x{2066}-\x{2069}\x{FEFF}]+' AS invisible,
        -- A model of format 1 reads no backtick as an apostrophe, and no quote as Hebrew gershayim.
        CASE WHEN morph_normalise('a`b') = 'a''b'
            THEN '|[`′‵‛᾽᾿]\pL[\pL\pM]*|(?:["“”″]|'''')[\x{05D0}-\x{05EA}][\pL\pM]*'
            ELSE ''
        END AS quoted_letters
)

SELECT format('(?:{0})(?:{1}(?:{0}){2})*', morph__token_pattern(), invisible, quoted_letters) AS token FROM marks;
