-- The lemma of each group whose stem is not its lemma, as the ranker of lemmas chose it.
-- Row: a stem.
--   stem: the stem
--   lemma: the word to show for it
CREATE TABLE morph__judged_lemmas AS FROM morph__learnt_lemmas;
