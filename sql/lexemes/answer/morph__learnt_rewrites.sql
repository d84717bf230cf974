-- How the words with one beginning or ending are rewritten to reach their group.
-- Row: a rewrite at one edge.
--   at_start: as in `morph__rewrites`
--   edge: as in `morph__rewrites`
--   taken: as in `morph__rewrites`
--   put: as in `morph__rewrites`
--   percent: as in `morph__rewrites`
--   is_guess: as in `morph__rewrites`
CREATE TABLE morph__learnt_rewrites AS
WITH to_keys AS (
    SELECT word, CASE WHEN members > 1 THEN key ELSE head END AS target, members > 1 AS is_sure
    FROM lexemes_grouped
    JOIN lexemes_keys USING (head)
    WHERE word_id < 60000 AND $stem_strength > 0
),

learnt AS MATERIALIZED (
    FROM lexemes_rewrites_of('to_keys')
),

all_kinds AS (
    FROM learnt
    UNION ALL
    -- These guesses drop doubtful letters, such as the e of vape, at the edges that have no learnt guess.
    SELECT *, 1, true FROM lexemes_loose_edges ANTI JOIN (FROM learnt WHERE is_guess) USING (at_start, edge)
    UNION ALL
    -- With 15 percent, these are followed only to a known word of about five letters or more.
    SELECT *, 15, false FROM lexemes_spare_letters
)

SELECT at_start, edge, taken::TINYINT AS taken, put, max(percent)::TINYINT AS percent, bool_or(is_guess) AS is_guess
FROM all_kinds
GROUP BY at_start, edge, taken, put
ORDER BY at_start, edge, taken, put;
