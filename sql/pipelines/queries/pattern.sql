-- The pattern for a token in text that is not normalised yet. It is the model's own pattern, widened to take in the
-- invisible marks and the quotes that normalising would have removed or replaced.
WITH marks AS (
    SELECT
        '[\xAD\x{061C}\x{200E}\x{200F}\x{202A}-\x{202E}\x{2060}\x{2066}-\x{2069}\x{FEFF}]+' AS invisible,
        -- A model of format 1 does not read a backtick as an apostrophe, or a quote as the Hebrew gershayim. So for
        -- such a model these still end a token.
        CASE WHEN morph_normalise('a`b') = 'a''b'
            THEN '|[`′‵‛᾽᾿]\pL[\pL\pM]*|(?:["“”″]|'''')[\x{05D0}-\x{05EA}][\pL\pM]*'
            ELSE ''
        END AS quoted_letters
)

SELECT format('(?:{0})(?:{1}(?:{0}){2})*', morph__token_pattern(), invisible, quoted_letters) AS token FROM marks;
