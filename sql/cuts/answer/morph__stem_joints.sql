-- Where the stem ends in each word that differs from it: walk|ed, and by a spelling change compani|es and creat|ed.
-- Failing that, it is where the two part. `source` names the rows of `morph__guessed_cuts`.
-- Row: a word.
--   word: the word
--   position: the characters before the joint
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
    -- companies is rather compani|es than compan|ies, since more words change y to i than drop it.
    SELECT word, arg_max(position, (uses, position)), true, true, arg_max(guess, (uses, position))
    FROM (FROM near, range(1, 3) AS sizes(changed) WHERE starts_with(before, left(stem, -changed)))
    JOIN morph__spelling_changes ON was = right(stem, changed) AND becomes = substr(before, length(stem) - changed + 1) AND suffix[1] = word[position + 1]
    WHERE NOT inside AND probability >= $USUAL_CHANGE AND starts_with(substr(word, position + 1), suffix)
    GROUP BY word
)

SELECT word, best['position'] AS position, best['is_respelt'] AS is_respelt
FROM (SELECT word, max({'is_exact': is_exact, 'guess': guess, 'position': position, 'is_respelt': is_respelt}) AS best FROM joints GROUP BY word);
