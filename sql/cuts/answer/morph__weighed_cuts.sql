-- The log odds of a cut: the sum of its evidence, each kind times its fitted weight.
-- `source` names the rows of `morph__cut_evidence`.
-- Row: one of those rows, with one more column.
--   log_odds: the log odds
-- Example: WITH asked AS (SELECT 'walked' AS word, 'walk' AS stem, [0, 0, 0, 0.9, 0.1] AS chain_probabilities),
--   evidence AS (FROM morph__cut_evidence('asked')) FROM morph__weighed_cuts('evidence')
CREATE MACRO morph__weighed_cuts(source) AS TABLE
SELECT
    * EXCLUDE (weights),
    weights['bias']
        + weights['chains'] * chains
        + weights['letters_after'] * letters_after
        + weights['letters_before'] * letters_before
        + weights['ends_stem'] * ends_stem
        + weights['variety'] * variety
        + weights['word_before'] * word_before
        + weights['inside_stem'] * inside_stem
        + weights['short_root'] * short_root
        + weights['piece_after'] * piece_after AS log_odds
FROM query_table(source), (SELECT map(list(evidence), list(weight)) AS weights FROM morph__cut_weights);
