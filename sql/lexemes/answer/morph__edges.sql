-- The beginnings and endings of a word, or its edges, by which `morph__rewrites` is looked up. An edge leaves at least
-- two characters. So cats has c, ca, s and ts, and the empty edge at each end.
-- Example: SELECT morph__edges('cats')
CREATE MACRO morph__edges(word) AS
-- morphdb/using/lookup/unseen.py repeats this macro in Python.
flatten(list_transform(
    range(least(greatest(length(word) - 1, 1), $STEM_LONGEST_EDGE + 1)),
    lambda size: [{'at_start': true, 'edge': left(word, size)}, {'at_start': false, 'edge': right(word, size)}]
));
