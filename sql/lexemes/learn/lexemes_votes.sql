-- The strings that the members of each group would be rewritten to if they were unseen.
-- Row: a group, and one such string.
--   head: the group's likeliest base form
--   key: the string
--   words: how many members lead to it
CREATE TEMP TABLE lexemes_votes AS
WITH to_heads AS MATERIALIZED (
    SELECT word_id, word, head AS target, members FROM lexemes_grouped
),

guesses AS (
    SELECT
        word,
        target,
        arg_max({'taken': taken, 'put': put}, length(edge)) FILTER (is_guess AND at_start) AS opening,
        arg_max({'taken': taken, 'put': put}, length(edge)) FILTER (is_guess AND NOT at_start) AS closing
    FROM (SELECT word, target, unnest(morph__edges(word), recursive := true) FROM to_heads)
    LEFT JOIN (FROM lexemes_rewrites_of('to_heads') WHERE is_guess) USING (at_start, edge)
    GROUP BY word, target
)

SELECT target AS head, coalesce(morph__rewrite(word, opening, closing, 3), word) AS key, count(*) AS words FROM guesses GROUP BY ALL;
