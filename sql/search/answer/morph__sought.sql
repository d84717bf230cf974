-- The words that a query looks for. A reading is one way to write an item, and a text has the item where it has all the words
-- of a reading in a row.
-- Row: a word of a reading, or one that only ranks.
--   item, need, is_narrow: as in `morph__query_items`
--   wanted: how many items a text must have
--   reading: the reading's number, or NULL for a word that only ranks
--   slot: the word's place in the reading
--   size: the reading's number of words
--   is_unspaced: the reading is a few characters of a longer text without spaces
--   way: stem, form or start, after what a token must share with it. One that only ranks has its stem or its terms
--   word: the normalised word
--   stem: its stem
-- Example: FROM morph__sought('"send e-mail"')
CREATE MACRO morph__sought(query) AS TABLE
WITH morph__read_items AS MATERIALIZED (
    SELECT *, need = '' AND NOT is_narrow AS is_plain, need <> '-' AND NOT is_narrow AS ranks, count(*) FILTER (need = '+') OVER () AS wanted
    FROM morph__query_items(query)
),

-- kit kat finds KitKat by the pair of its words written as one, and KitKat finds kit and kat.
morph__widened AS (
    SELECT
        *, list_filter(forms, lambda form: NOT morph__is_unspaced(form)) AS spaced, morph__unspaced_terms(typed) AS unspaced,
        flatten(list_transform(regexp_extract_all(typed, '\b[A-Za-z][a-z]+(?:[A-Z][a-z]+)+\b'), lambda name: regexp_extract_all(name, '.[a-z]+'))) AS humps,
        list_filter(
            list_transform(forms, lambda form, place: form || onward[place]),
            -- Two numbers are not one, unless the second is a group of thousands.
            lambda pair, place: NOT morph__is_unspaced(pair) AND NOT (
                regexp_matches(forms[place], '[0-9]$') AND regexp_matches(onward[place], '^[0-9]') AND length(onward[place]) <> 3
            )
        ) AS pairs
    FROM (SELECT *, list_append(forms[2:], lead(CASE WHEN ranks THEN forms[1] END) OVER (ORDER BY item)) AS onward FROM morph__read_items)
),

morph__readings AS (
    SELECT item, need, wanted, is_narrow, is_exact, is_plain AND len(unspaced) > 0 AS is_unspaced, unnest(list_distinct(list_concat(
        CASE
            WHEN NOT is_plain OR len(unspaced) = 0 THEN list_prepend(forms, list_transform(['', ',', '.'], lambda sign: list_transform(
                joined, lambda form: CASE WHEN is_narrow THEN form ELSE morph__in_thousands(form, sign) END
            )))
            -- One Chinese character of a longer query would be marked all over the text, so it takes a pair.
            ELSE list_concat(list_transform(spaced, lambda form: [form]), list_transform(
                list_filter(unspaced, lambda term: length(term) > 1 OR NOT contains(array_to_string(list_filter(unspaced, lambda other: length(other) > 1), ''), term)),
                lambda term: string_split(nfc_normalize(term), '')
            ))
        END,
        CASE WHEN is_plain THEN list_transform(list_concat(humps, pairs), lambda form: [form]) END
    ))) AS forms, 'stem' AS way
    FROM morph__widened
    UNION ALL BY NAME
    SELECT unnest([list_concat(spaced, list_filter(joined, lambda form: NOT morph__is_unspaced(form)), humps), list_concat(unspaced, pairs)]) AS forms, unnest(['terms', 'stem']) AS way
    FROM morph__widened
    WHERE ranks
)

SELECT * EXCLUDE (inflectable), coalesce(morph_stem(inflectable), word) AS stem
FROM (
    SELECT
        item, need, wanted, is_narrow, reading, slot, size, is_unspaced, morph_normalise(rtrim(form, ' ')) AS word, morph__inflectable(word) AS inflectable,
        CASE WHEN ends_with(form, ' ') THEN 'start' WHEN is_exact THEN 'form' WHEN inflectable IS NULL THEN 'stem' ELSE way END AS way
    FROM (
        SELECT * EXCLUDE (forms), generate_subscripts(forms, 1) AS slot, len(forms) AS size, unnest(forms) AS form
        FROM (SELECT *, CASE WHEN item IS NOT NULL THEN dense_rank() OVER (ORDER BY item, forms) END AS reading FROM morph__readings)
    )
);
