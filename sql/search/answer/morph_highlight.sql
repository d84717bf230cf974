-- A text as HTML, with <mark> around each word that has the stem of a word in the query. All else is escaped.
-- Example: SELECT morph_highlight('She walked <here>.', 'walks')
-- Public.
CREATE MACRO morph_highlight(text, query) AS (
    SELECT CASE WHEN morph__unspaced_sought IS NOT NULL THEN replace(list_aggregate(list_transform(
        morph__stretches,
        lambda parts, turn: CASE
            WHEN turn % 2 = 0 AND list_contains(morph__matching, array_to_string(parts, ''))
                THEN '<mark>' || morph__escaped(array_to_string(parts, '')) || '</mark>'
            ELSE list_aggregate(list_transform(parts, lambda part, place: CASE
                WHEN place % 2 = 0 AND CASE
                    WHEN NOT morph__is_unspaced(part) THEN list_contains(morph__matching, part)
                    -- A character is marked if it lies in a run of up to three that the query has.
                    ELSE list_has_any(morph__unspaced_sought, list_transform(
                        [[0, 2], [2, 0], [0, 4], [2, 2], [4, 0], [0, 0]],
                        lambda reach: array_to_string(parts[greatest(1, place - reach[1]):place + reach[2]], '')
                    ))
                END THEN '<mark>' || morph__escaped(part) || '</mark>'
                ELSE morph__escaped(part)
            END), 'string_agg', '')
        END
    ), 'string_agg', ''), '</mark><mark>', '') END
    FROM (
        SELECT morph__stretches, morph__unspaced_sought, morph__matching_forms(morph__listed, morph__sought) AS morph__matching
        FROM (
            SELECT
                morph__stretches,
                list_distinct(flatten(list_transform(morph__stretches, lambda parts, turn: list_append(
                    list_filter(parts, lambda part, place: place % 2 = 0), CASE WHEN turn % 2 = 0 THEN array_to_string(parts, '') END
                )))) AS morph__listed,
                list_concat(found['words'], found['pairs']) AS morph__sought,
                -- One Chinese character of a longer query would be marked all over the text, so it takes a pair.
                list_filter(
                    found['unspaced'],
                    lambda term: length(term) > 1 OR len(list_filter(found['unspaced'], lambda other: other <> term AND contains(other, term))) = 0
                ) AS morph__unspaced_sought
            FROM (
                -- Every second stretch is a row of tied tokens, and every second part of a stretch is a token.
                SELECT
                    list_transform(morph__parted(typed, morph__tied_pattern()), lambda stretch: morph__parted(stretch, morph__search_pattern())) AS morph__stretches,
                    CASE WHEN asked IS NOT NULL THEN morph__query_forms(asked, tokens) END AS found
                FROM (
                    SELECT typed, asked, regexp_extract_all(asked, morph__search_pattern()) AS tokens
                    -- See `morph__token_stems` for why the arguments are unnested.
                    FROM (
                        SELECT morph__typed AS typed, morph__asked AS asked
                        FROM (SELECT unnest([text::VARCHAR]) AS morph__typed, unnest([query::VARCHAR]) AS morph__asked)
                    )
                )
            )
        )
    )
);
