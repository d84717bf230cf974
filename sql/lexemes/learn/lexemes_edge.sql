-- The first or the last `size` letters of a word.
CREATE TEMP MACRO lexemes_edge(word, at_start, size) AS CASE WHEN at_start THEN left(word, size) ELSE right(word, size) END;
