-- What stands between the spaces of a relation of texts. `source` names it. No token holds a space, and splitting at
-- spaces is far cheaper than the pattern for tokens.
-- Row: a string.
--   id: its text's id
--   string: the string
-- Example: WITH docs AS (SELECT 1, 'She walked.') FROM morph__strings('docs')
CREATE MACRO morph__strings(source) AS TABLE
SELECT id, unnest(string_split(replace(morph__unbroken(passage), chr(10), ' '), ' ')) AS string
FROM (SELECT id, unnest(morph__passages(text)) AS passage FROM morph__texts(source));
