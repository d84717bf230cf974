-- The cuts made by taking pieces off the end of a word, for as long as some piece ends where the last one began.
-- `pieces` are [start, end] offsets, sorted by falling end, and the best first among those with one end.
-- The example takes -s and then -er off walkers, and gives [6, 4].
-- Example: SELECT morph__paradigms_peel(7, [[6, 7], [4, 7], [4, 6]])
CREATE MACRO morph__paradigms_peel(word_length, pieces) AS
list_reduce(
    list_concat([[word_length::BIGINT]], pieces::BIGINT[][]),
    lambda made, piece: CASE WHEN piece[2] = made[-1] THEN list_append(made, piece[1]) ELSE made END
)[2:];
