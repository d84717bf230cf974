-- The automaton's cuts in every corpus word. Words beyond `automaton_words` are analysed when asked for.
-- Row: a corpus word.
--   word: the normalised word
--   method: automaton
--   morphs: its morphs, which spell it
CREATE VIEW automaton_segmentations AS
SELECT word, 'automaton' AS method, morph_automaton_segment(word) AS morphs FROM vocabulary;
