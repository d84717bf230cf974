-- Greedy capture (Algorithm 1): the two morpheme/cluster pairs with the most common stems take their words,
-- and those words are then out of play. A round takes every pair that no larger one competes with for a
-- word, which gives the same result as taking one pair at a time.
-- Row: a captured word. No word is captured twice.
--   pair: a number for the two morpheme/cluster pairs that captured it
--   stem: the stem that it shares with one other word
--   id: the word
CREATE TABLE paradigms_captures AS
WITH RECURSIVE rounds AS (
    SELECT pair, stem, first_id, second_id, false AS is_captured FROM paradigms_links
    UNION ALL
    (
        WITH contenders AS MATERIALIZED (
            SELECT pair, stem, first_id, second_id, -count(*) OVER (PARTITION BY pair) AS priority
            FROM rounds
            WHERE NOT is_captured
            QUALIFY -priority >= $paradigm_min_stems
        ),

        claims AS MATERIALIZED (
            SELECT pair, stem, id, min((priority, pair, stem)) OVER (PARTITION BY id) AS best
            FROM (SELECT priority, pair, stem, unnest([first_id, second_id]) AS id FROM contenders)
        ),

        unrivalled AS (
            SELECT pair FROM claims GROUP BY pair HAVING bool_and(best[2] = pair)
        ),

        -- A word can be in two links of one pair: bas is ba|s and also bas|, beside bas|s.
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
