-- The analyses that each word has had.
-- Row: an analysis in a fold.
--   fold: 0 for all the glossed text. The other folds each leave out a fifth, and serve only to fit the ranker
--   word: the word, as `morph__gloss_key` gives it
--   morphemes: its morpheme line
--   gloss: its gloss line
--   labels: the labels of its pieces, with spaces between
--   kinds: their kinds likewise
--   count: how often it was glossed so
CREATE TABLE morph__glosses AS
SELECT fold, word, morphemes, gloss, labels, kinds, folds.count
FROM glossing_folds AS folds
JOIN glossing_types USING (analysis)
JOIN (
    SELECT analysis, string_agg(label, ' ' ORDER BY place) AS labels, string_agg(kind, ' ' ORDER BY place) AS kinds
    FROM glossing_pieces
    GROUP BY analysis
) USING (analysis)
ORDER BY ALL;
