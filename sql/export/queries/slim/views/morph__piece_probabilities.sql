-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__piece_probabilities AS
SELECT word AS piece, 'form' AS kind, is_word, score, score + compound_score AS later_score, cuts::BIGINT AS cuts
FROM morph__packed
WHERE score IS NOT NULL
UNION ALL
FROM morph__packed_affixes;
