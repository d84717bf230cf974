-- Each piece of each analysis with the one before it. ^ and $ stand for the ends of the word.
-- Row: a piece, or an end, in a fold.
--   piece: its letters and its label
CREATE TEMP TABLE glossing_steps AS
SELECT *, lag(piece, 1, '^') OVER word AS piece_before, lag(kind, 1, '^') OVER word AS kind_before
FROM (
    SELECT *, letters || ' ' || label AS piece FROM glossing_pieces
    UNION ALL
    SELECT analysis, 1000, '', '', '', '$', '$' FROM glossing_types
)
JOIN glossing_folds USING (analysis)
WINDOW word AS (PARTITION BY fold, analysis ORDER BY place);
