-- How often each swap occurs next to each letter of the core, which shows where it applies: the words in -es mostly
-- have a partner without it after h (churches), and seldom after n (wines).
-- Row: a swap, next to a letter.
--   swap_id: the swap
--   near: the core's letter next to the affix
--   pairs: how many pairs show the swap there
CREATE TEMP TABLE lexemes_joint_counts AS
SELECT swap_id, near, count(*)::INTEGER AS pairs
FROM lexemes_related
JOIN lexemes_cores USING (core_id)
GROUP BY swap_id, near;
