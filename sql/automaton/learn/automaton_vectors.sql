-- The sentence vectors that can be trusted. A rare word's is noise.
-- Row: one of the automaton's words that is in ten sampled sentences or more.
--   id: the word
--   word: its spelling
--   vector: a unit vector
CREATE TEMP TABLE automaton_vectors AS
SELECT id, word, vector
FROM automaton_words
JOIN meaning_word_vectors USING (id)
-- Too small a corpus gives vectors of zeros, which say nothing.
WHERE sentences >= 10 AND list_dot_product(vector, vector) > 0;
