-- The string that most members of a group would be rewritten to if they were unseen. Lemmas differ in kind
-- from group to group, since some are missing; these keys are alike, and so teach rewrites that agree.
-- Row: a group.
--   head: its likeliest base form
--   key: the string
CREATE TEMP TABLE lexeme_keys AS
WITH to_heads AS MATERIALIZED (
    SELECT word_id, word, head AS target, members FROM lexeme_grouped
),

guesses AS (
    SELECT
        word,
        target,
        arg_max({'taken': taken, 'put': put}, length(edge)) FILTER (at_start) AS opening,
        arg_max({'taken': taken, 'put': put}, length(edge)) FILTER (NOT at_start) AS closing
    FROM (SELECT word, target, unnest(morph_edges(word), recursive := true) FROM to_heads)
    LEFT JOIN (FROM lexeme_rewrites_of('to_heads') WHERE is_guess) USING (at_start, edge)
    GROUP BY word, target
),

votes AS (
    SELECT target AS head, coalesce(morph_rewrite(word, opening, closing, 3), word) AS key, count(*) AS words FROM guesses GROUP BY ALL
)

SELECT head, first(key ORDER BY words DESC, key <> head, key) AS key FROM votes GROUP BY head;
