-- The beginnings of the words of a translation or a gloss, by which the two are compared.
-- Example: SELECT morph__gloss_hints('The children are playing.')
CREATE MACRO morph__gloss_hints(text) AS
list_sort(list_distinct(list_transform(regexp_extract_all(lower(coalesce(text, '')), '[^\x00-@[-`{-¿\x{2000}-\x{206F}]+'), lambda word: left(word, 4))));
