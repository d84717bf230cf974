-- Cuts a list of morphs further, with the trie in the relation named `trie`. The deepest matching node at each end
-- of a morph says what to cut off. The parts are then cut in the same way, until nothing changes.
-- Example: WITH nodes AS (FROM morph__lsv_plain_trie) SELECT morph__lsv_classify(['unkindly'], 'nodes')
CREATE MACRO morph__lsv_classify(morphs, trie) AS (
    WITH RECURSIVE
    given AS (SELECT morphs::VARCHAR[] AS known),

    pieces AS (
        SELECT length(array_to_string(known[:place], '')) - length(known[place]) AS start, known[place] AS piece
        FROM (SELECT known, unnest(range(1, len(known) + 1)) AS place FROM given)

        UNION ALL

        SELECT start + edge[1], piece[edge[1] + 1:edge[2]]
        FROM (
            WITH probes AS (
                SELECT start, piece, unnest(['forward', 'backward']) AS direction,
                    unnest([left(piece, depth), right(piece, depth)]) AS path
                FROM (SELECT *, unnest(range(1, length(piece) + 1)) AS depth FROM pieces)
                WHERE length(piece) > $lsv_stem_length
            ),

            deepest AS (
                SELECT
                    start,
                    piece,
                    arg_max(size, length(path)) FILTER (direction = 'forward') AS prefix,
                    arg_max(size, length(path)) FILTER (direction = 'backward') AS suffix,
                    length(piece) AS width
                FROM probes
                JOIN query_table(trie) USING (direction, path)
                GROUP BY start, piece
            ),

            -- Where both affixes would leave too short a stem, only the suffix is cut: read-ing, and not re-ad-ing.
            stems AS (
                SELECT
                    *,
                    CASE
                        WHEN width - suffix >= $lsv_stem_length AND morph__may_cut(right(piece, suffix))
                        THEN width - suffix ELSE width
                    END AS stem_end,
                    CASE
                        WHEN stem_end - prefix >= $lsv_stem_length AND morph__may_cut(piece[prefix + 1:])
                        THEN prefix ELSE 0
                    END AS stem_start
                FROM deepest
            )

            SELECT start, piece, unnest([[0, stem_start], [stem_start, stem_end], [stem_end, width]]) AS edge
            FROM stems
            WHERE stem_end - stem_start < width
        )
        WHERE edge[1] < edge[2]
    )

    SELECT morph__cut(whole, cuts)
    FROM (SELECT array_to_string(known, '') AS whole FROM given WHERE known IS NOT NULL)
    CROSS JOIN (SELECT list(start) AS cuts FROM pieces)
);
