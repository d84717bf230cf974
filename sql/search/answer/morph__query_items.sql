-- The one reading of the query language. An item is a word, or a phrase in quotes. One that spans sentences is taken for several.
-- Row: an item.
--   item: its place in the query
--   need: + if a text must have it, - if it must not, and otherwise empty
--   is_exact: it has =, so only the typed forms match
--   typed: its text
--   forms: its tokens. A space after one stands for the star that makes it the start of a word
--   joined: the same, with each row of tied tokens as one word
--   is_narrow: it has = or a star, and so no looser terms
-- Example: FROM morph__query_items('+wheat -corn "raise tax" =meeting lightho*')
CREATE MACRO morph__query_items(query) AS TABLE
WITH morph__typed_items AS (
    SELECT generate_subscripts(items, 1) AS item, unnest(items, recursive := true)
    FROM (
        SELECT flatten(list_transform(
            regexp_extract_all(
                ' ' || morph__unbroken(regexp_replace(morph__inner_quotes(morph__typed), '[\xA0\x{2000}-\x{200A}\x{202F}\x{3000}]', ' ', 'g')),
                -- A quote that is never closed counts for a space.
                replace('(?:\s[+-]?=?)?[QUOTE][^QUOTE]*[QUOTE]|\s?(?:[0-9],[0-9]|[^\sQUOTE,;])+', 'QUOTE', '"“”„«»')
            ),
            lambda whole: list_transform(morph__sentences(whole), lambda sentence: {
                -- A sign counts only after a space and alone, so e-mail and --help have none. A question is prose, in which
                -- Finnish writes Star Trek -sarja.
                'signs': translate(
                    regexp_extract(whole, '^\s([+-]?=?)[^+=-]', 1), $word_characters || CASE WHEN regexp_matches(morph__typed, '[?？؟]\s*$') THEN '-' ELSE '' END, ''
                ),
                'is_quoted': regexp_matches(whole, '["“”„«»]'),
                'typed': sentence
            })
        )) AS items
        FROM (SELECT query::VARCHAR AS morph__typed)
    )
),

morph__starred_items AS (
    SELECT *, list_transform(is_tied, lambda unused, place: concat(
        parts[2 * place], CASE WHEN starts_with(parts[2 * place + 1], '*') AND is_tied[place + 1] IS NOT true THEN ' ' END
    )) AS forms
    FROM (SELECT *, morph__are_tied(parts) AS is_tied FROM (SELECT *, morph__parted(typed, morph__search_pattern()) AS parts FROM morph__typed_items))
    WHERE len(parts) > 1
)

SELECT
    item, CASE WHEN contains(signs, '-') THEN '-' WHEN contains(signs, '+') OR is_quoted THEN '+' ELSE '' END AS need,
    contains(signs, '=') AS is_exact, typed, forms,
    string_split(list_aggregate(list_transform(forms, lambda form, place: CASE WHEN is_tied[place] THEN form ELSE chr(0) || form END), 'string_agg', ''), chr(0))[2:] AS joined,
    is_exact OR len(list_filter(forms, lambda form: ends_with(form, ' '))) > 0 AS is_narrow
FROM morph__starred_items;
