-- The words of the translations that go with each stem's gloss, as kids may with child.
-- Row: a gloss with the beginning of a word.
--   fold: as in `morph__glosses`
--   label: the gloss
--   hint: as `morph__gloss_hints` gives it
--   strength: how much more often the sentences with that gloss have it than all do
CREATE TABLE morph__gloss_ties AS
WITH sentences AS MATERIALIZED (
    SELECT folds.fold::INTEGER AS fold, id, morph__gloss_hints(translation) AS hints
    FROM (SELECT DISTINCT id, fold, translation FROM glossing_answers WHERE translation IS NOT NULL) AS own
    JOIN range(6) AS folds (fold) ON folds.fold <> own.fold
),

labelled AS MATERIALIZED (
    SELECT fold, label, hints, count(*) OVER (PARTITION BY fold, label) AS uses
    FROM (
        SELECT DISTINCT id, label
        FROM glossing_answers JOIN glossing_types USING (word, morphemes, gloss) JOIN glossing_pieces USING (analysis)
        WHERE contains(kind, 'stem')
    )
    JOIN sentences USING (id)
),

usual AS (
    SELECT fold, hint, count(*) / any_value(total) AS share
    FROM (SELECT fold, unnest(hints) AS hint, total FROM (SELECT *, count(*) OVER (PARTITION BY fold) AS total FROM sentences))
    GROUP BY ALL
)

SELECT fold, label, hint, round(count(*) / (uses + 1) - share, 2) AS strength
FROM (SELECT fold, label, uses, unnest(hints) AS hint FROM labelled)
JOIN usual USING (fold, hint)
GROUP BY fold, label, hint, uses, share
HAVING strength >= 0.1
ORDER BY ALL;
