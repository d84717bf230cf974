-- The candidate spelling changes, such as y to i in carri-ed. A change is tried before a suffix if several frequent
-- words with that suffix differ from a possible parent in that way.
-- Row: a change before one suffix.
--   affix_id: the suffix
--   was: the parent's letters
--   becomes: the child's letters
--   inside: whether the letter is inside the stem and not at its end
--   change_id: a number for the change, the same before any suffix, from 1
CREATE TEMP TABLE chains_changes AS
WITH frequent AS MATERIALIZED (
    SELECT form_id, form, count
    FROM chains_forms
    WHERE count > 0 AND length(form) >= $SHORTEST_PARENT AND $spelling_changes
    ORDER BY count DESC, form
    LIMIT $RULE_WORDS
),

stems AS MATERIALIZED (
    SELECT affix_id, before, after, child, cut
    FROM chains_splits
    JOIN chains_affixes ON kind = 'suffix' AND affix = after
    SEMI JOIN frequent ON form_id = child
    WHERE cut >= $SHORTEST_STEM
),

observed AS (
    -- The last letter is dropped: hope gives hop|ing.
    SELECT affix_id, right(form, 1) AS was, '' AS becomes, false AS inside
    FROM stems JOIN frequent ON left(form, -1) = before
    UNION ALL
    -- The last letter is doubled: hop gives hopp|ing.
    SELECT affix_id, right(form, 1), right(before, 2), false
    FROM stems JOIN frequent ON form || right(form, 1) = before
    UNION ALL
    -- The last letter is replaced: carry gives carri|ed.
    SELECT affix_id, right(form, 1), right(before, 1), false
    FROM stems JOIN frequent ON left(form, -1) = left(before, -1)
    WHERE cut - 1 >= $SHORTEST_PARENT AND form <> before
    UNION ALL
    -- The last two letters are replaced by one: decide gives decis|ion.
    SELECT affix_id, right(form, 2), right(before, 1), false
    FROM stems JOIN frequent ON left(form, -2) = left(before, -1)
    WHERE cut - 2 >= $SHORTEST_PARENT AND NOT starts_with(form, before) AND right(form, 1) <> right(before, 1)
    UNION ALL
    -- A letter inside the stem gains an accent: haus gives häus|er.
    SELECT affix_id, strip_accents(letter), letter, true
    FROM (SELECT *, unnest(regexp_extract_all(left(before, -1), '[\x{00C0}-\x{052F}]')) AS letter FROM stems)
    SEMI JOIN frequent ON form = replace(before, letter, strip_accents(letter))
    WHERE strip_accents(letter) NOT IN (letter, '')
)

SELECT affix_id, was, becomes, inside, dense_rank() OVER (ORDER BY was, becomes, inside)::INTEGER AS change_id
FROM observed
GROUP BY affix_id, was, becomes, inside
HAVING count(*) >= $LEAST_CHANGE_WORDS
-- Each suffix keeps its commonest changes. Doubled letters have a limit of their own, since each letter is a separate
-- change.
QUALIFY row_number() OVER (PARTITION BY affix_id, was = right(becomes, 1) ORDER BY count(*) DESC, was, becomes, inside)
    <= CASE WHEN was = right(becomes, 1) THEN $MOST_DOUBLED_LETTERS ELSE $MOST_CHANGES END;
