-- How each learnt method cuts each corpus word.
-- Row: a word under one method.
--   word: the normalised word
--   method: chains, automaton, lsv, paradigms or stembags
--   morphs: its morphs, which spell it
-- Example: FROM segmentations WHERE word = 'decisions'
-- Public.
CREATE VIEW segmentations AS
SELECT word, 'chains' AS method, morphs FROM morph__words
UNION ALL
SELECT word, method, morphs
FROM query_table(list_transform(list_filter($methods, lambda method: method <> 'chains'), lambda method: method || '_segmentations'));
