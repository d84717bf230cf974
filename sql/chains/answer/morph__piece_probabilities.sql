-- The affixes and known forms from which `morph__parses` builds an unseen word, with the scores that it adds up.
-- Row: an affix or a known form.
--   piece: its letters
--   kind: suffix, prefix or form
--   is_word: whether it is a form that occurs as a word
--   score: its log probability, in hundredths of a nat, as the first piece of a word
--   later_score: the same after another piece, where a form is the second part of a compound
--   cuts: the cuts inside it, as a mask (see `morph__cut_bit`)
CREATE TABLE morph__piece_probabilities AS
WITH compounding AS (
    SELECT coalesce(max(probability), $LEAST_COMPOUNDING)::DOUBLE AS compound_probability FROM morph__affix_probabilities WHERE kind = 'compound'
),

pieces AS (
    SELECT form AS piece, 'form' AS kind, is_word, weight::DOUBLE AS first, weight * compound_probability AS later,
        list_filter(range(1, length(form)), lambda cut: chain_probabilities[cut] > $LIKELY_CUT) AS cuts
    FROM morph__parents, compounding
    UNION ALL
    -- Any form after the first piece is scored as part of a compound, but the kind of un|kind is not one. So a prefix,
    -- which is always the first piece, divides the probability of a compound out again.
    SELECT affix, kind, false, probability / compound_probability, probability, inner_cuts
    FROM morph__affix_probabilities, compounding
    WHERE kind IN ('suffix', 'prefix')
)

SELECT
    piece,
    kind,
    is_word,
    ($SCORE_UNIT * ln(first))::INTEGER AS score,
    ($SCORE_UNIT * ln(later))::INTEGER AS later_score,
    coalesce(list_sum(list_transform(cuts, lambda cut: morph__cut_bit(cut))), 0)::BIGINT AS cuts
FROM pieces
ORDER BY kind, piece;
