-- The pattern for a token in text that is not normalised yet. It is the model's own pattern, widened to take in the
-- invisible marks and the quotes that normalising would have removed or replaced.
WITH marks AS (
    SELECT
        '[\xAD\x{061C}\x{200E}\x{200F}\x{202A}-\x{202E}\x{2060}\x{2066}-\x{2069}\x{FEFF}]+' AS invisible,
        '|[`′‵‛᾽᾿]\pL[\pL\pM]*|(?:["“”″]|'''')[\x{05D0}-\x{05EA}][\pL\pM]*' AS quoted_letters
)

SELECT format('(?:{0})(?:{1}(?:{0}){2})*', morph__token_pattern(), invisible, quoted_letters) AS token FROM marks;
