-- A letter model of roots, against which every link must compete.
-- Row: a run of one to three letters.
--   letters: the run
--   log_next: the log probability of its last letter, after the ones before
--   log_end: the log probability of a root that ends here, as against any other form
-- Kernel: chains.estimate.estimate
CREATE TABLE morph_root_letters (letters VARCHAR, log_next FLOAT, log_end FLOAT);
