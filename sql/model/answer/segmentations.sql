-- How each learnt method cuts each corpus word.
-- Row: a word under one method.
--   word: the normalised word
--   method: chains, automaton, lsv, paradigms or stembags
--   morphs: its morphs, which spell it
-- Example: FROM segmentations WHERE word = 'decisions'
-- Public.
CREATE VIEW segmentations AS
SELECT word, method, morphs
FROM query_table(list_transform($methods, lambda method: method || '_segmentations'));
