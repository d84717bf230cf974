-- The tokens and the rows of tied tokens in each distinct one of the `morph__strings` of `source`.
-- Row: a token or a row of a string.
--   string: the string
--   form: the token as typed, or the row as one word
-- Example: WITH docs AS (SELECT 1, 'She walked.') FROM morph__forms('docs')
CREATE MACRO morph__forms(source) AS TABLE
SELECT string, unnest(list_concat(
    regexp_extract_all(string, morph__search_pattern()),
    CASE WHEN parts IS NOT NULL THEN list_transform(morph__tied_rows(parts), lambda tied: tied['form']) END
)) AS form
FROM (
    SELECT string, CASE WHEN regexp_matches(string, morph__tie_pattern()) THEN morph__parted(string, morph__search_pattern()) END AS parts
    FROM (SELECT DISTINCT string FROM morph__strings(source))
);
