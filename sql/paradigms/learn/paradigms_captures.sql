-- Greedy capture (the paper's Algorithm 1). A `pair` is two morphemes, each in a cluster, such as ed/10 with ing/12.
-- The pair with the most stems captures its words, which no other pair can then use, and this is repeated. To save
-- rounds, each one takes every pair that shares no word with a larger pair. The result is the same.
-- Row: a captured word. No word is captured twice.
--   pair: the number of the pair that captured it, as in `paradigms_links`
--   stem: the stem that it shares with one other word
--   id: the word
CREATE TABLE paradigms_captures AS
WITH RECURSIVE rounds AS (
    SELECT pair, stem, first_id, second_id, false AS is_captured FROM paradigms_links
    UNION ALL
    (
        -- `priority` is minus the pair's number of stems, so that the largest pair sorts first.
        WITH contenders AS MATERIALIZED (
            SELECT pair, stem, first_id, second_id, -count(*) OVER (PARTITION BY pair) AS priority
            FROM rounds
            WHERE NOT is_captured
            QUALIFY -priority >= $paradigm_min_stems
        ),

        -- `best` is the strongest claim on the word: [1] is its priority, [2] its pair and [3] its stem.
        claims AS MATERIALIZED (
            SELECT pair, stem, id, min((priority, pair, stem)) OVER (PARTITION BY id) AS best
            FROM (SELECT priority, pair, stem, unnest([first_id, second_id]) AS id FROM contenders)
        ),

        unrivalled AS (
            SELECT pair FROM claims GROUP BY pair HAVING bool_and(best[2] = pair)
        ),

        -- One pair may claim a word under two stems. With the morphemes 0 and s, bas goes both with ba and with bass.
        -- Only the first stem gets it.
        captured AS MATERIALIZED (
            SELECT pair, stem, list(id) AS ids
            FROM claims
            SEMI JOIN unrivalled USING (pair)
            GROUP BY pair, stem
            HAVING bool_and(best[3] = stem)
        ),

        taken AS MATERIALIZED (
            SELECT unnest(ids) AS id FROM captured
        )

        SELECT pair, stem, ids[1], ids[2], true FROM captured
        UNION ALL
        SELECT pair, stem, first_id, second_id, false
        FROM contenders
        ANTI JOIN taken AS first_taken ON first_taken.id = first_id
        ANTI JOIN taken AS second_taken ON second_taken.id = second_id
    )
)

SELECT pair, stem, unnest([first_id, second_id]) AS id
FROM rounds
WHERE is_captured
ORDER BY ALL;
