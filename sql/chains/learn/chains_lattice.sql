-- Every link by which a form could have been made from parents, such as walk with -ed for walked. EM decides how likely
-- each is. Any form may also be a root, which needs no row.
-- Row: one link from a form to its parent or parents.
--   child: the form
--   kind: 0 parent + suffix, 1 respelt parent + suffix, 2 prefix + parent, 3 two parents, 4 parent with an insertion
--   cut: the number of characters before the cut, or before the insertion
--   left_id: the parent on the left, or -1
--   right_id: the parent on the right or around an insertion, or -1
--   affix_id: the affix, or -1
--   change_id: the spelling change, or 0
CREATE TEMP TABLE chains_lattice AS
WITH suffixed AS MATERIALIZED (
    SELECT child, split.count, cut, before, left_id, affix_id, cut + length(after) AS child_size
    FROM chains_splits AS split
    JOIN chains_affixes ON kind = 'suffix' AND affix = after
    JOIN chains_forms AS stem ON stem.form_id = left_id
    LEFT JOIN chains_stem_letters ON letter = after
    -- A letter that belongs to the stem, like the e of create, is not tried as a suffix. The exception is when the rest
    -- is a word too, and is too frequent to be a typo.
    WHERE cut >= $SHORTEST_STEM AND (letter IS NULL OR stem.count * $RARER_STEM >= split.count)
),

respelt AS (
    SELECT child, cut, parent.form_id AS left_id, affix_id, min(change_id) AS change_id
    FROM suffixed
    -- Only a word or a shared stem is tried with spelling changes.
    SEMI JOIN (FROM chains_forms WHERE count > 0 OR branches > 1) ON form_id = child
    JOIN chains_changes USING (affix_id)
    JOIN chains_forms AS parent ON parent.form = morph__respell(before, was, becomes, inside)
    WHERE
        parent.count > 0 AND length(parent.form) >= $SHORTEST_PARENT AND parent.form_id <> child
        -- A parent is shorter, or else more frequent, so that no form descends from itself.
        AND (length(parent.form), -parent.count) < (child_size, -suffixed.count)
    GROUP BY ALL
),

before_parent AS MATERIALIZED (
    SELECT child, cut, before, left_id, parent.form_id AS right_id
    FROM chains_splits
    JOIN chains_forms AS parent ON parent.form = after
    WHERE length(parent.form) >= $SHORTEST_PARENT AND (parent.count > 0 OR parent.branches >= 2)
),

inserted AS (
    SELECT child, cut, parent.form_id AS right_id, affix_id
    FROM (
        SELECT form_id AS child, form, kind, affix, size, morph__insertion_start(form, letters, size, at_start) AS cut
        FROM chains_forms, morph__insertions
    ) AS candidate
    JOIN chains_affixes USING (kind, affix)
    JOIN chains_forms AS parent ON parent.form = morph__without(candidate.form, cut, candidate.size) AND parent.count > 0
),

links AS (
    SELECT child, 0 AS kind, cut, left_id, -1 AS right_id, affix_id, 0 AS change_id FROM suffixed
    UNION ALL
    SELECT child, 1, cut, left_id, -1, affix_id, change_id FROM respelt
    UNION ALL
    SELECT child, 2, cut, -1, right_id, affix_id, 0
    FROM before_parent JOIN chains_affixes ON kind = 'prefix' AND affix = before
    UNION ALL
    -- A linking element needs no kind of its own. The left parent of arbeits|zeit is arbeits, which is arbeit with a
    -- suffix, and need not be a word.
    SELECT child, 3, cut, left_id, right_id, -1, 0 FROM before_parent WHERE cut >= $SHORTEST_PARENT AND $compounds
    UNION ALL
    SELECT child, 4, cut, -1, right_id, affix_id, 0 FROM inserted
)

FROM links ORDER BY child, kind, cut, left_id, affix_id;
