-- A word's likeliest paths through the known pieces, of which one may be an unknown stem. `source` names a relation of
-- distinct `word`s with a `fold`.
-- Row: a path.
--   word, fold, labels, kinds: as in `morph__glosses`
--   spelt: its morphemes, with spaces between
--   stem: the letters of its stem
--   score: its log probability, less that of the best path
-- Example: WITH asked AS (SELECT 'watoto' AS word, 0 AS fold) FROM morph__gloss_paths('asked')
CREATE MACRO morph__gloss_paths(source) AS TABLE
WITH RECURSIVE arcs AS MATERIALIZED (
    SELECT word, fold, start, start + greatest(size, 1) AS stop, written, pieces.* EXCLUDE (fold, letters)
    FROM (
        SELECT *, substr(bare, start + 1, size) AS written, unnest(list_distinct([written, repeat('?', size)])) AS letters
        FROM (
            SELECT *, unnest(range(least(1, length(bare) - start), length(bare) - start + 1)) AS size
            FROM (SELECT word, fold, replace(word, '-', '') AS bare, unnest(range(length(bare) + 1)) AS start FROM query_table(source) WHERE length(word) <= 40)
        )
    )
    JOIN morph__gloss_pieces AS pieces USING (fold, letters)
    WHERE piece <> '^'
),

paths AS (
    SELECT word, fold, 0::BIGINT AS stop, 0::DOUBLE AS score, piece, kind, rest, kind_rest, '' AS spelt, '' AS labels, '' AS kinds, NULL::VARCHAR AS stem
    FROM query_table(source)
    JOIN (FROM morph__gloss_pieces WHERE piece = '^') USING (fold)
    UNION ALL (
        -- Each round adds a piece. A path that is far worse than an unknown stem is given up, and four go on from each place.
        FROM (
            SELECT
                paths.word, paths.fold, arcs.stop,
                round(paths.score + ln(
                    coalesce(by_piece.probability, 0) + paths.rest * share * (coalesce(by_kind.probability, 0) + paths.kind_rest * kind_share)
                ), 4) AS total,
                arcs.piece, arcs.kind, arcs.rest, arcs.kind_rest,
                paths.spelt || ' ' || CASE WHEN arcs.piece = '?' THEN written ELSE morpheme END AS spelt,
                paths.labels || ' ' || label AS labels, paths.kinds || ' ' || arcs.kind AS kinds,
                coalesce(paths.stem, CASE WHEN contains(arcs.kind, 'stem') THEN written END) AS stem
            FROM paths
            JOIN arcs ON arcs.word = paths.word AND arcs.fold = paths.fold AND arcs.start = paths.stop
            LEFT JOIN (FROM morph__gloss_steps WHERE NOT is_kind) AS by_piece
                ON by_piece.fold = paths.fold AND by_piece.before = paths.piece AND by_piece.after = arcs.piece
            LEFT JOIN (FROM morph__gloss_steps WHERE is_kind) AS by_kind
                ON by_kind.fold = paths.fold AND by_kind.before = paths.kind AND by_kind.after = arcs.kind
            WHERE arcs.piece <> '?' OR NOT contains(paths.labels, ' ?')
        )
        WHERE total > -12 - 2.4 * stop
        QUALIFY row_number() OVER (PARTITION BY word, fold, stop ORDER BY total DESC, labels, spelt) <= CASE WHEN stop >= length(replace(word, '-', '')) THEN 8 ELSE 4 END
    )
)

SELECT
    word, fold, trim(spelt) AS spelt, trim(labels) AS labels, trim(kinds[:-2]) AS kinds, stem,
    paths.score - max(paths.score) OVER (PARTITION BY word, fold) AS score
FROM paths
WHERE piece = '$'
QUALIFY row_number() OVER (PARTITION BY word, fold ORDER BY paths.score DESC, paths.labels, paths.spelt) <= 10;
