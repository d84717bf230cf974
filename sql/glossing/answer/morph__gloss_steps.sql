-- How often one piece follows another, and one kind of piece another, among the distinct words. What a `before` leaves of
-- the whole goes to the steps that were not seen, as in Witten-Bell smoothing.
-- Row: a step.
--   fold: as in `morph__glosses`
--   is_kind: whether it is between kinds
--   before: the first piece or kind
--   after: the second
--   probability: the probability of the step
CREATE TABLE morph__gloss_steps AS
SELECT * EXCLUDE (uses), round(uses / (sum(uses) OVER same + 3 * count(*) OVER same), 6) AS probability
FROM (
    SELECT fold, false AS is_kind, piece_before AS before, piece AS after, count(*) AS uses FROM glossing_steps GROUP BY ALL
    UNION ALL
    SELECT fold, true, kind_before, kind, count(*) FROM glossing_steps GROUP BY ALL
)
WINDOW same AS (PARTITION BY fold, is_kind, before)
ORDER BY ALL;
