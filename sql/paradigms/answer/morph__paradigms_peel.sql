-- Cuts pieces off a word from the right, for as long as one fits. `pieces` are [start, end] offsets, sorted by
-- falling end and then best first. Gives the cuts made.
-- Example: SELECT morph__paradigms_peel(7, [[6, 7], [4, 7], [4, 6]])
CREATE MACRO morph__paradigms_peel(word_length, pieces) AS
list_reduce(
    list_concat([[word_length::BIGINT]], pieces::BIGINT[][]),
    lambda made, piece: CASE WHEN piece[2] = made[-1] THEN list_append(made, piece[1]) ELSE made END
)[2:];
