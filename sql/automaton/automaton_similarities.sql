-- Whether a word and its proposed parent are about the same things: corner and corn are not.
-- Row: a word and a parent, both with a vector.
--   word: the longer word
--   parent: the shorter word
--   similarity: the cosine between their sentence vectors
--   sentences: how many sampled sentences hold the rarer of them
CREATE TEMP TABLE automaton_similarities AS
WITH vectors AS MATERIALIZED (
    SELECT word, sentences, vector FROM automaton_words JOIN word_vectors USING (id)
)

SELECT
    pairs.word,
    parent,
    round(list_dot_product(of_word.vector, of_parent.vector)::DOUBLE, 3) AS similarity,
    least(of_word.sentences, of_parent.sentences) AS sentences
FROM (SELECT DISTINCT word, parent FROM automaton_proposals) AS pairs
JOIN vectors AS of_word ON of_word.word = pairs.word
JOIN vectors AS of_parent ON of_parent.word = parent
-- Too small a corpus gives vectors of zeros, which say nothing.
WHERE list_dot_product(of_word.vector, of_word.vector) > 0;
