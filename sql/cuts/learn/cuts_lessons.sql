-- What the model would say at each position of the annotated words, beside what the user said. A further letter
-- classifier learns from the differences.
-- Row: a position that is judged in an annotated word.
--   views: the runs of letters on both sides, from `morph__letter_views`
--   log_odds: the model's log odds of a cut
--   is_cut: whether the annotation has one
CREATE TEMP TABLE cuts_lessons AS
WITH evidence AS (
    FROM cuts_known_evidence SEMI JOIN chains_annotations ON form = word
)

SELECT
    morph__letter_views(ahead, 'after') || morph__letter_views(behind, 'before') AS views,
    log_odds,
    list_contains(cuts, position) AS is_cut
FROM morph__weighed_cuts('evidence')
JOIN chains_annotations ON form = word
ORDER BY word, position;
