-- What to index for search: a word's stem, and then looser keys. These are its root, the stems of the words that
-- it is made of, and the first four characters of its stem with _ after them.
-- Example: SELECT morph_terms('lighthouses')
-- Public.
CREATE MACRO morph_terms(w) AS (
    WITH morph__argument AS MATERIALIZED (SELECT w AS morph__typed),

    morph__asked AS (
        SELECT analysis.word, analysis.morphs, analysis.root FROM morph__analysis_of('morph__argument') AS analysis
    ),

    -- A split is a list of strings that count as parts only if all of them are words. Each morph is a split by itself.
    -- So are the two sides of each cut, which finds kolonial and verfassung in koloni|al|ver|fass|ung.
    morph__splits AS (
        SELECT generate_subscripts(splits, 1) AS place, unnest(splits) AS parts
        FROM (
            SELECT list_concat(
                list_transform(morph__cuts_in(morphs), lambda cut: [left(word, cut), substr(word, cut + 1)]),
                list_transform(morphs, lambda morph: [morph])
            ) AS splits
            FROM morph__asked
            WHERE len(morphs) > 1
        )
    ),

    morph__parts AS (
        SELECT place, list(stem ORDER BY side) AS stems
        FROM (SELECT place, len(parts) AS size, generate_subscripts(parts, 1) AS side, unnest(parts) AS word FROM morph__splits)
        CROSS JOIN morph__many_rows()
        JOIN morph__part_stems USING (word)
        GROUP BY place, size
        HAVING count(*) = size
    )

    SELECT CASE WHEN stem IS NOT NULL THEN morph__distinct(terms) END
    FROM (
        SELECT stem, flatten([
            [stem, root],
            (SELECT flatten(list(stems ORDER BY place)) FROM morph__parts),
            -- This key, such as ligh_, finds the forms that the model missed. Words with the same stem share it too, so
            -- their match counts twice. A number gets one as well, or a match on it would count half as much.
            CASE WHEN stem <> '' THEN [concat(CASE WHEN is_prefixing THEN right(stem, 4) ELSE left(stem, 4) END, '_')] END
        ]) AS terms
        FROM morph__stemming('morph__asked') AS stemming, (SELECT root FROM morph__asked), morph__direction
    )
);
