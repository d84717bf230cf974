-- A word cut after each of the given numbers of characters. Order, repeats and the word's ends do not matter.
-- Example: SELECT morph__cut('unhelpful', [6, 2])
CREATE MACRO morph__cut(word, cuts) AS
list_transform(
    [list_sort(list_distinct(list_concat(cuts::INTEGER[], [0, length(word)::INTEGER])))],
    lambda edges: CASE
        WHEN word = '' THEN ['']
        WHEN word <> '' THEN list_transform(range(1, len(edges)), lambda i: word[edges[i] + 1:edges[i + 1]])
    END
)[1];
