-- Every way to split a word into a stem and one affix, which may be empty: a list of `kind, stem, affix`.
-- An affix that repeats the stem's nearest letter is listed a second time, with & for that letter.
-- So stop+ped and plan+ned share the affix &ed.
-- Example: SELECT unnest(morph__automaton_affix_splits('stopped'), recursive := true)
CREATE MACRO morph__automaton_affix_splits(spelling) AS
CASE WHEN length(spelling) >= $automaton_shortest_word THEN
    flatten(list_transform(
        range(least($automaton_max_affix, length(spelling) - $automaton_shortest_word + 1) + 1),
        lambda size: list_concat(
            [
                {'kind': 'suffix', 'stem': spelling[:length(spelling) - size], 'affix': right(spelling, size)},
                {'kind': 'prefix', 'stem': spelling[size + 1:], 'affix': left(spelling, size)}
            ],
            CASE WHEN size > 1 AND spelling[-size] = spelling[-size - 1] THEN
                [{'kind': 'suffix', 'stem': spelling[:length(spelling) - size], 'affix': '&' || right(spelling, size - 1)}]
            END,
            CASE WHEN size > 1 AND spelling[size] = spelling[size + 1] THEN
                [{'kind': 'prefix', 'stem': spelling[size + 1:], 'affix': left(spelling, size - 1) || '&'}]
            END
        )
    ))
END;
