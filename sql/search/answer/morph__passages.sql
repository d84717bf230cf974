-- A text in passages of up to 64 words, which spell it. DuckDB works on 2,048 rows at once, and that many whole
-- documents would not fit in memory as lists of tokens.
-- Example: SELECT morph__passages('She walked.')
CREATE MACRO morph__passages(text) AS
CASE
    WHEN strlen(text) <= 500 THEN [text]
    ELSE regexp_extract_all(text, '(?:(?:' || morph__line_end() || '|[^ \t\n。])*(?:[ \t\n。]+|$)){1,64}')
END;
