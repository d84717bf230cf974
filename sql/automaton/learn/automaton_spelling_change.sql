-- What is left of two words without the start and the end that they share: a>e for woman and women.
-- Example: SELECT automaton_spelling_change('woman', 'women')
CREATE TEMP MACRO automaton_spelling_change(base, form) AS
-- `head` is the first position at which the words differ, and `tail` the first from the end. A list of one item is
-- transformed only to give its item a name.
list_transform(
    [list_min(list_filter(range(1, length(base) + 2), lambda i: base[i] <> form[i]))],
    lambda head: list_transform(
        [list_min(list_filter(range(1, length(base) + 2), lambda i: base[head:][-i] <> form[head:][-i]))],
        lambda tail: base[head:-tail] || '>' || form[head:-tail]
    )[1]
)[1];
