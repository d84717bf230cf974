-- The forms that an unseen word can be built on: the training words, and the bound stems that several forms share.
-- Row: a form.
--   form: the string
--   is_word: whether it occurs as a word
--   weight: the probability that a link picks it as the parent
--   children: how many forms are expected to be built on it
--   chain_probabilities: the probability of a cut after each character but the last, over all its chains
-- Kernel: chains.estimate.estimate
CREATE TABLE morph__parents (form VARCHAR, is_word BOOLEAN, weight FLOAT, children FLOAT, chain_probabilities FLOAT[]);
