-- A word cut after each of the given numbers of characters. The numbers may be in any order, and repeats and cuts at
-- the word's ends are ignored.
-- Example: SELECT morph__cut('unhelpful', [6, 2])
CREATE MACRO morph__cut(word, cuts) AS
-- A macro has no variables. So a value that is needed more than once is put in a list of one, where a lambda gives
-- it a name, and [1] takes the result out again.
list_transform(
    [list_sort(list_distinct(list_concat(cuts::INTEGER[], [0, length(word)::INTEGER])))],
    lambda edges: CASE
        WHEN word = '' THEN ['']
        WHEN word <> '' THEN list_transform(range(1, len(edges)), lambda i: word[edges[i] + 1:edges[i + 1]])
    END
)[1];
