-- The arcs of the automaton that glosses a word.
-- Row: a piece, an end of the word, or an unknown stem of one length.
--   fold: as in `morph__glosses`
--   letters: its letters; a question mark for each if it is unknown
--   morpheme: the morpheme that it stands for
--   label: its gloss
--   kind: the gloss, with `stem` in place of a lexical meaning
--   piece: its name in `morph__gloss_steps`
--   share: its probability among the pieces of its kind
--   kind_share: the probability of its kind
--   rest: the probability that it leaves to the steps that were not seen
--   kind_rest: the same for its kind
CREATE TABLE morph__gloss_pieces AS
WITH uses AS (
    SELECT fold, letters, morpheme, label, kind, piece, 1 AS weight FROM glossing_steps
    UNION ALL
    SELECT fold, letters, morpheme, label, kind, letters || ' ' || label, round(weight * sqrt(times), 4)::DECIMAL(12, 4)
    FROM glossing_shapes
    JOIN (SELECT fold, morpheme || ' ' || label AS known, count(*) AS times FROM glossing_steps GROUP BY ALL) USING (known)
    UNION ALL
    SELECT DISTINCT fold, '', '', '', '^', '^', 1 FROM glossing_folds
    UNION ALL
    -- An unknown stem is as likely as known ones of its length, if each letter is one of about eleven.
    SELECT folds.fold, repeat('?', size), '', '?', 'stem', '?', (count(stems.fold) + 1) * 0.3 * 0.09 ** size
    FROM (SELECT DISTINCT fold FROM glossing_folds) AS folds
    CROSS JOIN range(1, 41) AS sizes (size)
    LEFT JOIN (FROM glossing_steps WHERE kind = 'stem') AS stems ON stems.fold = folds.fold AND length(stems.letters) = size
    GROUP BY folds.fold, size
),

kinds AS (
    SELECT fold, kind, count(*) AS steps, count(*) / sum(count(*)) OVER (PARTITION BY fold) AS kind_share FROM glossing_steps GROUP BY fold, kind
),

rests AS MATERIALIZED (
    SELECT fold, is_kind, before, round(1 - sum(probability), 5) AS rest FROM morph__gloss_steps GROUP BY ALL
)

SELECT
    fold, letters, morpheme, label, kind, piece, (weight / coalesce(steps, 1))::FLOAT AS share, coalesce(kind_share, 0.01)::FLOAT AS kind_share,
    coalesce(of_piece.rest, 1) AS rest, coalesce(of_kind.rest, 1) AS kind_rest
FROM (SELECT * EXCLUDE (weight), sum(weight) AS weight FROM uses GROUP BY ALL)
LEFT JOIN kinds USING (fold, kind)
LEFT JOIN (SELECT fold, before AS piece, rest FROM rests WHERE NOT is_kind) AS of_piece USING (fold, piece)
LEFT JOIN (SELECT fold, before AS kind, rest FROM rests WHERE is_kind) AS of_kind USING (fold, kind)
ORDER BY ALL;
