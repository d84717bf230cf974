-- The candidate spelling changes, such as y to i in carri-ed. Each is a way to read a swap as a change before a suffix:
-- -ied/-y is y to i before -ed.
-- Row: a change before one suffix.
--   affix_id: the suffix
--   was: the parent's letters
--   becomes: the child's letters
--   inside: whether the letter is inside the stem and not at its end
--   change_id: a number for the change, the same before any suffix, from 1
CREATE TEMP TABLE chains_changes AS
-- Each swap at the end of the word is read in both directions.
WITH swaps AS MATERIALIZED (
    SELECT swap_id, ends[child] AS child_end, ends[3 - child] AS parent_end
    FROM (
        SELECT swap_id, list_transform([marked_letters, plain_letters], lambda letters: morph__mirror(letters, is_prefixing)) AS ends
        FROM lexemes_edge_rules
        JOIN morph__direction ON at_start = is_prefixing
    ), range(1, 3) AS sides (child)
    WHERE child_end <> ''
),

joints AS MATERIALIZED (
    SELECT child_end, parent_end, chr(near) AS near, words AS pairs
    FROM swaps
    JOIN lexemes_joint_counts USING (swap_id)
    WHERE far = 0 AND length(parent_end) <= 2
),

observed AS (
    -- The last letter is dropped: hope gives hop|ing, and hop|ed too.
    SELECT child_end AS affix, parent_end AS was, '' AS becomes, false AS inside, pairs FROM joints WHERE length(parent_end) = 1
    UNION ALL
    SELECT near || child_end, near, '', false, pairs FROM joints WHERE parent_end = ''
    UNION ALL
    -- The last letter is doubled: hop gives hopp|ing.
    SELECT child_end[2:], near, near || near, false, pairs FROM joints WHERE parent_end = '' AND child_end[1] = near
    UNION ALL
    -- The last letter or two are replaced by one: carry gives carri|ed, and decide gives decis|ion.
    SELECT child_end[2:], parent_end, child_end[1], false, pairs FROM joints WHERE parent_end <> '' AND parent_end[-1] <> child_end[1]
    UNION ALL
    -- A letter inside the stem gains an accent: haus gives häus|er.
    SELECT child_end, strip_accents(letter), letter, true, 1
    FROM (
        SELECT child_end, parent.letters, unnest(regexp_extract_all(child.letters, '[\x{00C0}-\x{052F}]')) AS letter
        FROM lexemes_related
        JOIN swaps USING (swap_id)
        JOIN lexemes_words AS child ON child.word_id = marked
        JOIN lexemes_words AS parent ON parent.word_id = plain
        WHERE change_id IN (1, 2) AND parent_end = ''
    )
    WHERE strip_accents(letter) NOT IN (letter, '') AND NOT contains(letters || child_end, letter)
)

SELECT affix_id, was, becomes, inside, dense_rank() OVER (ORDER BY was, becomes, inside)::INTEGER AS change_id
FROM observed
JOIN chains_affixes USING (affix)
WHERE kind = 'suffix' AND $spelling_changes
GROUP BY affix_id, was, becomes, inside
HAVING sum(pairs) >= $LEAST_CHANGE_WORDS
-- Each suffix keeps its commonest changes. Doubled letters have a limit of their own, since each letter is a separate
-- change.
QUALIFY row_number() OVER (PARTITION BY affix_id, was = right(becomes, 1) ORDER BY sum(pairs) DESC, was, becomes, inside)
    <= CASE WHEN was = right(becomes, 1) THEN $MOST_DOUBLED_LETTERS ELSE $MOST_CHANGES END;
