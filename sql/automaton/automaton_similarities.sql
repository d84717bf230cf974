-- Whether a word and its proposed parent are about the same things: corner and corn are not.
-- Row: a word and a parent, both in ten sampled sentences or more.
--   word: the longer word
--   parent: the shorter word
--   similarity: the cosine between their sentence vectors
CREATE TEMP TABLE automaton_similarities AS
WITH vectors AS MATERIALIZED (
    -- A rare word's vector is noise.
    SELECT word, vector FROM automaton_words JOIN word_vectors USING (id) WHERE sentences >= 10
)

SELECT
    pairs.word,
    parent,
    round(list_dot_product(of_word.vector, of_parent.vector)::DOUBLE, 3) AS similarity
FROM (SELECT DISTINCT word, parent FROM automaton_proposals) AS pairs
JOIN vectors AS of_word ON of_word.word = pairs.word
JOIN vectors AS of_parent ON of_parent.word = parent
-- Too small a corpus gives vectors of zeros, which say nothing.
WHERE list_dot_product(of_word.vector, of_word.vector) > 0;
