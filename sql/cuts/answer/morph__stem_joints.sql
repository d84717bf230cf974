-- The position in a word at which its stem ends: walk|ed, or with a spelling change compani|es and creat|ed.
-- If the word does not hold its whole stem in either way, it is the position at which the two begin to differ.
-- `source` names the rows of `morph__guessed_cuts`.
-- Row: a word that is not its own stem.
--   word: the word
--   position: the number of characters before the joint of the stem and the rest
--   is_respelt: whether a spelling change leads from the stem to those characters
-- Example: WITH guessed AS (SELECT 'walked' AS word, 'walk' AS stem, 4 AS position, 2.0 AS guess) FROM morph__stem_joints('guessed')
CREATE MACRO morph__stem_joints(source) AS TABLE
WITH near AS MATERIALIZED (
    SELECT word, stem, position, guess, left(word, position) AS before FROM query_table(source) WHERE word <> stem
),

joints AS (
    SELECT word, position, false AS is_respelt, before = stem AS is_exact, guess
    FROM near
    WHERE starts_with(stem, before) AND NOT starts_with(stem, left(word, position + 1))
    UNION ALL
    -- Where several spelling changes fit, the commonest wins. More words change y to i than drop it, so companies is
    -- compani|es and not compan|ies.
    SELECT word, arg_max(position, (uses, position)), true, true, arg_max(guess, (uses, position))
    FROM (FROM near, range(1, 3) AS sizes (changed) WHERE starts_with(before, left(stem, -changed)))
    JOIN morph__spelling_changes ON was = right(stem, changed) AND becomes = substr(before, length(stem) - changed + 1) AND suffix[1] = word[position + 1]
    WHERE NOT inside AND probability >= $USUAL_CHANGE AND starts_with(substr(word, position + 1), suffix)
    GROUP BY word
)

-- A position that ends the whole stem wins over one where the two merely begin to differ. Then the higher guess wins.
SELECT word, best['position'] AS position, best['is_respelt'] AS is_respelt
FROM (SELECT word, max({'is_exact': is_exact, 'guess': guess, 'position': position, 'is_respelt': is_respelt}) AS best FROM joints GROUP BY word);
