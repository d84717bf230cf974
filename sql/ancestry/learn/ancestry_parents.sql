-- What each stem and each bound stem is made from: its nearest ancestor outside its own group of forms, such as teach
-- for teacher. A link is followed only if it was judged to be a cut, so thing does not come from th.
-- Row: a stem or a bound stem, as the chains see it.
--   form: the string
--   parent: its ancestor; NULL for a root
--   parent_stem: the stem of that ancestor, or the ancestor itself if it is bound
CREATE TEMP TABLE ancestry_parents AS
WITH RECURSIVE groups AS MATERIALIZED (
    -- The search for an ancestor starts from the stem, or from the group's shortest form if the stem is no word. Only a
    -- group with a shorter form can be an ancestor, so no group descends from itself.
    SELECT stem, min((length(word), word)) AS shortest, first(word ORDER BY word <> stem, length(word), word) AS traced
    FROM cuts_words
    GROUP BY stem
),

nodes AS MATERIALIZED (
    SELECT word AS form, stem, shortest FROM cuts_words JOIN groups USING (stem)
    UNION ALL
    SELECT stem, stem, shortest FROM groups ANTI JOIN cuts_words ON word = groups.stem
),

-- A bound parent is replaced by the word that it is with a letter of `chains_stem_letters`: donat becomes donate.
-- `dropped` counts the letters that the step takes off the start of the form.
steps AS MATERIALIZED (
    SELECT
        step.form, cut, is_sure, CASE WHEN kind = 'suffix' THEN 0 ELSE length(step.form) - length(step.parent) END AS dropped,
        coalesce(arg_min(spelt.word, spelt.id), step.parent) AS parent
    FROM chains_steps AS step
    JOIN morph__links USING (form)
    LEFT JOIN (
        FROM chains_stem_letters SEMI JOIN morph__spelling_changes ON was = letter AND becomes = '' AND probability >= $USUAL_CHANGE
    ) ON NOT is_word
    LEFT JOIN cuts_words AS spelt ON spelt.word = step.parent || letter AND length(spelt.word) < length(step.form)
    GROUP BY step.form, cut, is_sure, kind, step.parent
),

starts AS (
    SELECT groups.stem AS form, shortest, traced, coalesce(form_cuts, []) AS cuts FROM groups LEFT JOIN cuts_known ON form = traced
    UNION ALL
    SELECT form, (length(form), form), form, NULL FROM morph__parents ANTI JOIN nodes USING (form)
),

-- Each walk goes up from parent to parent until it reaches another group. `cuts` are positions in the word where it
-- began, so `skipped` counts the letters that have been taken off the start since then.
walks AS (
    SELECT form, shortest, traced AS reached, cuts, 0::BIGINT AS skipped, 0 AS depth, NULL::VARCHAR AS stem, false AS is_found FROM starts
    UNION ALL
    SELECT
        walks.form, walks.shortest, parent, cuts, skipped + dropped, depth + 1, node.stem,
        coalesce(node.shortest < walks.shortest AND node.stem <> walks.form, false)
    FROM walks
    JOIN steps ON steps.form = reached
    LEFT JOIN nodes AS node ON node.form = parent
    WHERE NOT is_found AND depth < $LONGEST_FORM AND coalesce(list_contains(cuts, skipped + cut), is_sure)
),

ended AS (
    SELECT form, arg_max({'reached': reached, 'stem': stem, 'is_found': is_found}, depth) AS last
    FROM walks
    WHERE is_found OR (stem IS NULL AND depth > 0 AND length(reached) < shortest[1] AND reached <> form)
    GROUP BY form
)

-- If the walk began at another form than the stem, the parent is the stem of the word that it reached. So unfriend is
-- made from friend, even if the walk led from unfriends to friends.
SELECT form, CASE WHEN traced = form THEN last['reached'] ELSE parent_stem END AS parent, parent_stem
FROM starts
LEFT JOIN (SELECT *, coalesce(last['stem'], last['reached']) AS parent_stem FROM ended) USING (form);
