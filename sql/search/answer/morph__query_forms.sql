-- What a query is looked up by: its `words`, its `unspaced` terms, and `pairs` of neighbouring words written as one, by
-- which kit kat finds KitKat. KitKat gives kit and kat as words too. `tokens` are the query's `morph__search_pattern`.
-- Example: SELECT morph__query_forms('16 gb', ['16', 'gb'])
CREATE MACRO morph__query_forms(query, tokens) AS {
    'words': flatten([
        list_filter(tokens, lambda token: NOT morph__is_unspaced(token)),
        morph__tied_forms(query),
        flatten(list_transform(
            regexp_extract_all(query, '\b[A-Za-z][a-z]+(?:[A-Z][a-z]+)+\b'), lambda name: regexp_extract_all(name, '.[a-z]+')
        ))
    ]),
    'unspaced': morph__unspaced_terms(query),
    'pairs': list_filter(
        list_transform(tokens, lambda token, place: token || tokens[place + 1]),
        -- Two numbers are not one, unless the second is a group of thousands.
        lambda pair, place: NOT morph__is_unspaced(pair) AND NOT (
            regexp_matches(tokens[place], '[0-9]$') AND regexp_matches(tokens[place + 1], '^[0-9]') AND length(tokens[place + 1]) <> 3
        )
    )
};
