-- Each row of tied tokens: the `place` of its first token, its number of `tokens`, and its `form` as one word.
-- `parts` must be a column, as for `morph__are_tied`.
-- Example: SELECT morph__tied_rows(parts) FROM (SELECT ['', 'an', ' ', 'e', '-', 'mail', ''] AS parts)
CREATE MACRO morph__tied_rows(parts) AS
flatten(list_transform([list_append(morph__are_tied(parts), false)], lambda is_tied: list_transform(
    list_zip(
        list_filter(range(1, len(is_tied)), lambda token: NOT is_tied[token] AND is_tied[token + 1]),
        list_filter(range(1, len(is_tied)), lambda token: is_tied[token] AND NOT is_tied[token + 1])
    ),
    lambda ends: {
        'place': ends[1], 'tokens': (ends[2] - ends[1] + 1)::INTEGER,
        'form': list_aggregate(list_transform(range(ends[1], ends[2] + 1), lambda token: parts[2 * token]), 'string_agg', '')
    }
)));
