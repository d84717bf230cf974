-- The cuts that successor variety finds. Each round scores the positions again, with a bonus (the prior) where the
-- round before cut similar words at the same beginning or ending. So a round keeps all the earlier cuts.
-- Row: a cut in one round.
--   iteration: the round, from 1
--   word: the word
--   cut: the characters before the cut
--   score: the sum of the scores of its left and right sides, with the prior
-- Example: FROM lsv_boundaries WHERE word = 'clearly'
CREATE TABLE lsv_boundaries AS
WITH RECURSIVE
-- The prior at most doubles a score, so the many positions under half the threshold are dropped at once.
candidates AS MATERIALIZED (
    SELECT word, cut, side, score, matches, context, if(is_global, $lsv_global_threshold, $lsv_threshold) AS threshold
    FROM lsv_scores
    JOIN lsv_varieties USING (word, cut, side)
    QUALIFY round(2 * sum(score) OVER (PARTITION BY word, cut), 4) >= threshold
),

witnesses AS MATERIALIZED (
    FROM lsv_shared_edges SEMI JOIN candidates USING (word, cut) WHERE similar_word <> word
),

rounds AS (
    SELECT 1 AS iteration, word, cut, round(sum(score), 4) AS total
    FROM candidates
    WHERE $lsv_iterations > 0
    GROUP BY word, cut, threshold
    HAVING total >= threshold

    UNION ALL

    SELECT
        iteration + 1,
        word,
        cut,
        round(sum(lsv_with_prior(score, coalesce(found, 0), matches, context)), 4) AS total
    FROM candidates
    LEFT JOIN (
        SELECT witnesses.word, witnesses.cut, side, count(*) AS found
        FROM witnesses
        JOIN rounds ON rounds.word = similar_word AND rounds.cut = similar_cut
        GROUP BY ALL
    ) USING (word, cut, side)
    CROSS JOIN (SELECT DISTINCT iteration FROM rounds WHERE iteration < $lsv_iterations)
    GROUP BY iteration, word, cut, threshold
    HAVING total >= threshold
)

SELECT iteration, word, cut, total AS score FROM rounds ORDER BY iteration, word, cut;
