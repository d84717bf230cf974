-- Every way to take a word as a stem and one affix, which may be empty: a list of `kind, stem, affix`.
-- Example: SELECT unnest(morph_affix_splits('walked'), recursive := true)
CREATE MACRO morph_affix_splits(spelling) AS
CASE WHEN length(spelling) >= $automaton_shortest_word THEN
    flatten(list_transform(
        range(least($automaton_max_affix, length(spelling) - $automaton_shortest_word + 1) + 1),
        lambda size: [
            {'kind': 'suffix', 'stem': spelling[:length(spelling) - size], 'affix': right(spelling, size)},
            {'kind': 'prefix', 'stem': spelling[size + 1:], 'affix': left(spelling, size)}
        ]
    ))
END;
