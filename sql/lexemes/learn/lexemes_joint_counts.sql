-- How often each swap, and each affix, occurs next to particular letters of the core. Together they show where a swap
-- applies: the words in -es mostly have a partner without it after ch (churches), and seldom after in (wines).
-- Row: a swap or an affix, next to one or two letters.
--   swap_id: the swap, or NULL
--   affix_id: the affix, or NULL
--   near: the core's letter next to the affix
--   far: the letter beyond that, or 0 for any
--   words: how many pairs show the swap there, or how many words have the affix there
CREATE TEMP TABLE lexemes_joint_counts AS
WITH seen AS (
    SELECT swap_id, NULL::INTEGER AS affix_id, near, far
    FROM lexemes_related
    JOIN lexemes_cores USING (core_id)
    UNION ALL
    SELECT NULL, affix_id, near, far
    FROM lexemes_splits
    JOIN lexemes_affixes USING (at_start, affix)
)

SELECT swap_id, affix_id, near, coalesce(far, 0) AS far, count(*)::INTEGER AS words
FROM seen
GROUP BY GROUPING SETS ((swap_id, affix_id, near, seen.far), (swap_id, affix_id, near));
