-- A rare or unseen word without its clitics: Turkish Ankara'dakiler gives ankara. Whatever an apostrophe ties on at the
-- language's `side` for clitics is taken for one. At least two letters must remain, so English o'brien stays whole.
-- Example: SELECT morph__host('l''option', 'prefix')
CREATE MACRO morph__host(word, side) AS
-- morphdb/using/lookup/spelling.py repeats this macro in Python.
CASE
    WHEN side IS NULL OR NOT contains(word, '''') THEN word
    WHEN length(split_part(word, '''', -1)) > 1
        AND (side = 'prefix' OR (side = 'both' AND length(split_part(word, '''', -1)) > length(split_part(word, '''', 1))))
        THEN split_part(word, '''', -1)
    WHEN length(split_part(word, '''', 1)) > 1 AND side <> 'prefix' THEN split_part(word, '''', 1)
    ELSE word
END;
