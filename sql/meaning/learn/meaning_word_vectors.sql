-- What words are about: the dot product of two vectors is near 1 for words of similar sentences,
-- and near 0 for unrelated ones. Empty for a word list.
-- Row: a word seen in two sampled sentences or more.
--   id: its id in `tokens`
--   sentences: how many sampled sentences hold it
--   vector: a unit vector
-- Kernel: vectors.embed
CREATE TEMP TABLE meaning_word_vectors (id INTEGER, sentences INTEGER, vector FLOAT[]);
