-- How the words with one beginning or ending are rewritten to reach their group. Unseen words follow these.
-- Teaching replaces them (see `morph__untaught_rewrites`).
-- Row: a rewrite at one edge, such as ies to y in the words that end in -ties.
--   at_start: whether the edge is a beginning
--   edge: its letters, with syllable signs taken apart
--   taken: how many letters are taken off that end. If they are more than the edge has, any letters will do
--   put: the letters that are put there
--   percent: the percentage of the words with this edge that take the rewrite
--   is_guess: whether it is the one to take if no rewrite leads to a known word, unless a longer edge has its own
-- Example: FROM morph__rewrites WHERE is_guess AND taken > 0 ORDER BY length(edge), percent DESC LIMIT 10
CREATE TABLE morph__rewrites AS
WITH to_keys AS (
    SELECT word_id, word, CASE WHEN members > 1 THEN key ELSE head END AS target, members
    FROM lexemes_grouped
    JOIN lexemes_keys USING (head)
    WHERE $stem_strength > 0
),

learnt AS MATERIALIZED (
    FROM lexemes_rewrites_of('to_keys')
),

all_kinds AS (
    FROM learnt
    UNION ALL
    -- These guesses drop doubtful letters, such as the e of vape, at the edges that have no learnt guess.
    SELECT *, 1, true FROM lexemes_loose_edges ANTI JOIN (FROM learnt WHERE is_guess) USING (at_start, edge)
    UNION ALL
    -- With 15 percent, these are followed only to a known word of about five letters or more.
    SELECT *, 15, false FROM lexemes_spare_letters
)

SELECT at_start, edge, taken::TINYINT AS taken, put, max(percent)::TINYINT AS percent, bool_or(is_guess) AS is_guess
FROM all_kinds
GROUP BY at_start, edge, taken, put
ORDER BY at_start, edge, taken, put;
