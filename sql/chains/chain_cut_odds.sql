-- The final probability of each cut in each parent.
-- Row: a form.
--   form: the string
--   odds: the probability of a cut after each character but the last
-- Kernel: chains.letters.train
CREATE TEMP TABLE chain_cut_odds (form VARCHAR, odds FLOAT[]);
