-- The characters from `start` to before `finish`, of a text's `morph__blocks`. substr() would count from the start of the text
-- each time, at a cost that grows with the square of its length. So would a slice of the list, inside a lambda.
-- Example: SELECT morph__excerpt(morph__blocks('She walked.'), 5, 11)
CREATE MACRO morph__excerpt(blocks, start, finish) AS
coalesce(substr(
    list_aggregate(list_transform(range((start + 127) // 128, (finish + 255) // 128), lambda block: blocks[block]), 'string_agg', ''),
    (start - 1) % 128 + 1, greatest(0, finish - start)
), '');
