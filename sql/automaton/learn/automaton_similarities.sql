-- Whether a word and its proposed parent are about the same things: corner and corn are not.
-- Row: a word and a parent, both in ten sampled sentences or more.
--   word: the longer word
--   parent: the shorter word
--   similarity: the cosine between their sentence vectors
CREATE TEMP TABLE automaton_similarities AS
SELECT
    pairs.word,
    parent,
    round(list_dot_product(of_word.vector, of_parent.vector)::DOUBLE, 3) AS similarity
FROM (SELECT DISTINCT word, parent FROM automaton_proposals) AS pairs
JOIN automaton_vectors AS of_word ON of_word.word = pairs.word
JOIN automaton_vectors AS of_parent ON of_parent.word = parent;
