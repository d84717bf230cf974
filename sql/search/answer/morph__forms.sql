-- The tokens that a relation of texts has, without repeats. `source` names it.
-- Row: a distinct token.
--   form: the token as typed
-- Example: WITH docs AS (SELECT 1, 'She walked.') FROM morph__forms('docs')
CREATE MACRO morph__forms(source) AS TABLE
-- No token holds a space, and splitting at spaces is far cheaper than the pattern. So that runs once for each distinct string.
SELECT DISTINCT unnest(regexp_extract_all(string, morph__search_pattern())) AS form
FROM (
    SELECT DISTINCT unnest(string_split(replace(passage, chr(10), ' '), ' ')) AS string
    FROM (SELECT unnest(morph__passages(text)) AS passage FROM morph__texts(source))
);
