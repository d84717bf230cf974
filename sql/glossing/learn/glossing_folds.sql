-- The analyses that each fold learns from: all for fold 0, and for any other those outside it.
-- Row: an analysis in a fold.
CREATE TEMP TABLE glossing_folds AS
SELECT folds.fold::INTEGER AS fold, analysis, sum(answers.count)::BIGINT AS count
FROM glossing_answers AS answers
JOIN glossing_types USING (word, morphemes, gloss)
JOIN range(6) AS folds (fold) ON folds.fold <> answers.fold
GROUP BY ALL;
