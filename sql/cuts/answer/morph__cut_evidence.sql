-- The evidence for a cut at each position. None of it names a letter, so it means the same in every language.
-- A piece is the text between the position and the nearest guessed cut, or the end of the word.
-- `source` names a relation of distinct `word`s, each with its `stem` and `chain_probabilities`, all as the chains see
-- them (see `morph__inward`).
-- Row: a row of `morph__guessed_cuts`, with these further columns.
--   previous: the guessed cut before it, or 0
--   next: the guessed cut after it, or the length of the word
--   is_respelt: whether the word's stem ends here, with a spelling change
--   ends_stem: 1 if the word's stem ends here
--   variety: how much more varied the letters before the rest of the word are than before that rest without its first letter: high for -ness, against -ess
--   word_before: how common a word all the letters before the position are, such as help in help|ful
--   inside_stem: 1 if the pieces on both sides together spell a stem, as corn and er do
--   short_root: 1 if the first piece would be short enough to be a stem by chance, as in th|ing
--   piece_after: the log of the length of the piece after
-- Example: WITH asked AS (SELECT 'walked' AS word, 'walk' AS stem, [0, 0, 0, 0.9, 0.1] AS chain_probabilities) FROM morph__cut_evidence('asked')
CREATE MACRO morph__cut_evidence(source) AS TABLE
WITH guessed AS (
    FROM morph__guessed_cuts(source)
),

placed AS (
    SELECT
        guessed.*,
        coalesce(list_max(list_filter(cuts, lambda cut: cut < guessed.position)), 0) AS previous,
        coalesce(list_min(list_filter(cuts, lambda cut: cut > guessed.position)), length(word))::INTEGER AS next
    FROM guessed
    LEFT JOIN (SELECT word, list(position) AS cuts FROM guessed WHERE guess > $GUESSED_CUT GROUP BY word) USING (word)
)

SELECT
    placed.*,
    coalesce(joint.is_respelt, false) AS is_respelt,
    (joint.word IS NOT NULL)::INTEGER AS ends_stem,
    (coalesce(ending.variety, 0) - coalesce(shorter_ending.variety, 0))::DOUBLE AS variety,
    coalesce(all_before.commonness, 0)::DOUBLE AS word_before,
    (coalesce(both_pieces.forms, 0) > 0 AND next - previous > $CHANCE_LETTERS)::INTEGER AS inside_stem,
    (previous = 0 AND placed.position <= $CHANCE_LETTERS)::INTEGER AS short_root,
    ln(next - placed.position) AS piece_after
FROM placed
LEFT JOIN morph__stem_joints('guessed') AS joint ON joint.word = placed.word AND joint.position = placed.position
LEFT JOIN morph__ending_varieties AS ending ON ending.ending = substr(placed.word, placed.position + 1)
LEFT JOIN morph__ending_varieties AS shorter_ending ON shorter_ending.ending = substr(placed.word, placed.position + 2)
LEFT JOIN morph__cut_words AS all_before ON all_before.piece = left(placed.word, placed.position)
LEFT JOIN morph__cut_words AS both_pieces ON both_pieces.piece = placed.word[previous + 1:next];
