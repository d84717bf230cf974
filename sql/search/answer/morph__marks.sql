-- What a query marks in a text, in order: the `start`, `finish`, `position` and `item` of each match. Those that overlap are one mark, and
-- a text that the query rules out has none. The argument lists one `text` with its `fits`: each `form` in it that fits a row of `morph__sought`.
-- It must be a column, for the reason that `morph__token_stems` gives. A CTE, a join, a window or SELECT DISTINCT in here would
-- copy or compare the text for each of its rows too.
-- Example: SELECT morph__marks(morph__fitted) FROM (SELECT [{'text': 'a', 'fits': list({'form': 'a', 'asked': asked})}] AS morph__fitted
--   FROM morph__sought('a') AS asked WHERE reading > 0)
CREATE MACRO morph__marks(listed) AS coalesce((
    SELECT list_transform(
        list_zip(list_filter(edges, lambda edge, place: edge['step'] = 1 AND depths[place] = 1), list_filter(edges, lambda edge, place: depths[place] = 0)),
        lambda ends: {'start': ends[1]['at'], 'finish': ends[2]['at'], 'position': ends[1]['position'], 'item': ends[1]['item']}
    )
    FROM (
        SELECT edges, morph__running_sums(list_transform(edges, lambda edge: edge['step']::BIGINT)) AS depths
        FROM (
            SELECT CASE WHEN count(DISTINCT item) FILTER (need = '+') = max(wanted) AND NOT bool_or(need = '-') THEN list_sort(flatten(list([
                {'at': start, 'step': 1, 'position': position, 'item': item}, {'at': finish, 'step': -1, 'position': position, 'item': item}
            ]))) END AS edges
            FROM (
                SELECT item, need, wanted, unnest(morph__runs(hits, size, is_unspaced), recursive := true)
                FROM (
                    SELECT item, need, wanted, size, is_unspaced, list_sort(list(hit)) AS hits
                    FROM (
                        SELECT
                            sentence, reading, item, need, wanted, size, is_unspaced,
                            {'position': position, 'tokens': coalesce(tokens, 1), 'start': start, 'finish': finish, 'slots': list(slot)} AS hit
                        FROM (
                            SELECT *, unnest(list_filter(carried, lambda fit: fit['form'] = morph__form), recursive := true)
                            FROM morph__spans_in(listed[1]['text'], listed[1]['fits'])
                        )
                        GROUP BY sentence, reading, item, need, wanted, size, is_unspaced, position, tokens, start, finish
                    )
                    GROUP BY sentence, reading, item, need, wanted, size, is_unspaced
                )
            )
        )
    )
), []);
