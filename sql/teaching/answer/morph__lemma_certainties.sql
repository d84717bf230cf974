-- How sure the ranker is of each lemma. The questions are chosen by this.
-- Row: a corpus word.
--   word: the normalised word
--   percent: the probability in percent that its lemma is right
CREATE TABLE morph__lemma_certainties (word VARCHAR, percent TINYINT);
