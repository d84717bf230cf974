-- A letter model of roots, against which every link must compete.
-- Row: a run of one to three letters.
--   letters: the run
--   score: the log probability of its last letter after the ones before, in hundredths of a nat
--   end_score: likewise, of a root that ends here
-- Kernel: chains.estimate.estimate
CREATE TABLE morph__root_letters (letters VARCHAR, score INTEGER, end_score INTEGER);
