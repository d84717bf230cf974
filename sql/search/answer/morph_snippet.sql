-- The best passage of a text, of some 200 characters, marked as by `morph_highlight`. The best has the most items of the query,
-- and then the most marks. Without marks it is the start of the text. … stands where the text goes on.
-- Example: SELECT morph_snippet(repeat('It rained. ', 50) || 'She walked home.', 'walks')
-- Public.
CREATE MACRO morph_snippet(text, query) AS (
    SELECT CASE WHEN is_asked THEN concat(
        CASE WHEN start > 1 THEN '…' END, morph__marked_up(blocks, shown, start, finish), CASE WHEN finish <= size THEN '…' END
    ) END
    FROM (
        SELECT *, list_filter(marks, lambda mark: mark['start'] >= start AND mark['finish'] <= finish) AS shown
        FROM (
            -- A word that an end of the passage cuts through is left out.
            SELECT
                *,
                CASE WHEN earliest = 1 THEN 1 ELSE earliest + length(regexp_extract(morph__excerpt(blocks, earliest, first), '^\S*\s+')) END AS start,
                CASE WHEN latest > size THEN size + 1 ELSE latest - length(regexp_extract(morph__excerpt(blocks, last, latest), '\s+\S*$')) END AS finish
            FROM (
                SELECT
                    *, coalesce(best[1]['start'], 1) AS first, coalesce(best[-1]['finish'], 1) AS last,
                    least(first, greatest(1, least((first + last) // 2 - 100, size - 199))) AS earliest, greatest(last, earliest + 200) AS latest
                FROM (
                    SELECT *, list_max(list_transform(
                        list_transform(marks, lambda mark, place: list_filter(
                            list_transform(range(place, place + 20), lambda onward: marks[onward]), lambda near: near = mark OR near['finish'] <= mark['start'] + 160
                        )),
                        lambda run, place: {'items': list_unique(list_transform(run, lambda near: near['item'])), 'size': len(run), 'early': -place, 'run': run}
                    ))['run'] AS best
                    FROM morph__marked_text(text, query)
                )
            )
        )
    )
);
