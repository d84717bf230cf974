-- The pairs of words that differ only at one end, as policies and policy do. Throughout the lexemes, the word with the
-- longer or rarer affix is called marked (policies), and the other one plain (policy).
-- Row: a pair.
--   is_marked: whether the first is the less likely word of the core
--   marked: the word with the longer or rarer affix
--   plain: the other word
--   marked_affix: the affix of the first
--   plain_affix: the affix of the second
--   change_id: how the marks of their cores differ, as in `lexemes_changes`; 0 if they do not
--   core_id: all that they share
--   core_weight: the weight of that core
CREATE TEMP TABLE lexemes_edge_pairs AS
-- The cores and the affixes are joined in separate steps. Otherwise DuckDB 1.4 may begin by pairing every core with
-- every affix at the same end of the word.
WITH with_cores AS MATERIALIZED (
    SELECT at_start, affix, word_id, count, core_id, core_weight, joint, CASE WHEN spelling = core THEN 0 ELSE hash(spelling) END AS marks
    FROM lexemes_splits JOIN lexemes_cores USING (at_start, core)
),

splits AS MATERIALIZED (
    SELECT
        core_id, at_start, core_weight, word_id, affix_id, joint, marks,
        (row_number() OVER (PARTITION BY core_id ORDER BY weight * sqrt(count) DESC, word_id))::INTEGER AS place
    FROM with_cores
    JOIN lexemes_affixes USING (at_start, affix)
)

SELECT
    (one.affix_id, one.marks) > (hub.affix_id, hub.marks) AS is_marked,
    CASE WHEN is_marked THEN one.word_id ELSE hub.word_id END AS marked,
    CASE WHEN is_marked THEN hub.word_id ELSE one.word_id END AS plain,
    greatest(one.affix_id, hub.affix_id) AS marked_affix,
    least(one.affix_id, hub.affix_id) AS plain_affix,
    CASE
        WHEN one.marks = hub.marks THEN 0
        WHEN least(one.marks, hub.marks) > 0 THEN 1
        WHEN (one.marks > 0) = is_marked THEN 2
        ELSE 3
    END AS change_id,
    core_id,
    one.core_weight
FROM splits AS one
-- A word is paired only with the 20 likeliest words of its core, the hubs. Pairing all with all would take quadratic
-- time.
JOIN (FROM splits WHERE place <= 20) AS hub USING (core_id)
WHERE hub.place < one.place AND (hub.joint <> one.joint OR (one.joint = -1 AND NOT one.at_start));
