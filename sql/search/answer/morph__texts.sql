-- The first two columns of the caller's relation, whatever their names. No CTE may be in scope when this is read, unless
-- its name starts with morph__, since it could hide the caller's table.
-- Row: a row of `source`.
--   id: its first column
--   text: its second, as text
-- Example: WITH docs AS (SELECT 1, 'She walked.') FROM morph__texts('docs')
CREATE MACRO morph__texts(source) AS TABLE
SELECT morph__id AS id, morph__text::VARCHAR AS text
FROM (SELECT morph__id, morph__text, list_value(UNPACK(typeof(COLUMNS(*)))) AS types FROM query_table(source) AS given (morph__id, morph__text))
-- A further column of text may be the body of a title, or only a label.
WHERE morph__require(
    NOT list_has_any(types[3:], ['VARCHAR', 'VARCHAR[]']),
    'the texts have several columns of text. Select the id and one text, such as concat_ws(chr(10) || chr(10), title, body)'
);
