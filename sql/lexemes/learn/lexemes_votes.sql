-- The strings that the members of each group would be rewritten to if they were unseen.
-- Row: a group, and one such string.
--   head: the group's likeliest base form
--   key: the string, in written signs
--   words: how many members lead to it
CREATE TEMP TABLE lexemes_votes AS
WITH to_heads AS (
    SELECT word, head AS target, members > 1 AS is_sure FROM lexemes_grouped WHERE word_id < 60000
),

guesses AS (
    SELECT
        word,
        spelt,
        target,
        arg_max({'taken': taken, 'put': put}, length(edge)) FILTER (is_guess AND at_start) AS opening,
        arg_max({'taken': taken, 'put': put}, length(edge)) FILTER (is_guess AND NOT at_start) AS closing
    FROM (
        SELECT *, unnest(morph__edges(spelt), recursive := true)
        FROM (SELECT word, head AS target, morph__letters(word, syllables) AS spelt FROM lexemes_grouped, morph__syllables)
    )
    LEFT JOIN (FROM lexemes_rewrites_of('to_heads') WHERE is_guess) USING (at_start, edge)
    GROUP BY word, spelt, target
)

SELECT target AS head, coalesce(morph__rewrite(spelt, opening, closing, $STEM_FEWEST_GUESSED, syllables), word) AS key, count(*) AS words
FROM guesses, morph__syllables
GROUP BY ALL;
