-- The beginnings and endings of a word by which rewrites are looked up: up to ten characters, with two left over.
-- Example: SELECT morph__edges('cats')
CREATE MACRO morph__edges(word) AS
flatten(list_transform(
    range(least(greatest(length(word) - 1, 1), 11)),
    lambda size: [{'at_start': true, 'edge': left(word, size)}, {'at_start': false, 'edge': right(word, size)}]
));
