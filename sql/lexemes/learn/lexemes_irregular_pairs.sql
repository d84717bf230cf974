-- The candidates for irregular forms: frequent words that are spelt and used alike. The lexemes and the automaton each
-- judge them in their own way.
-- Row: a pair.
--   marked: the rarer word, by its `word_id`
--   plain: the other word
--   spelling: the share of their letters that they have in the same order
--   meaning: the cosine between their vectors
-- Kernel: lexemes.estimate.estimate
CREATE TABLE lexemes_irregular_pairs (marked INTEGER, plain INTEGER, spelling DOUBLE, meaning DOUBLE);
