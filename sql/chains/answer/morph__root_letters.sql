-- How likely a string is to be a root, letter by letter. Every link competes with this, so a word that looks like a
-- root as it stands is less likely to be cut.
-- Row: a run of one to three letters.
--   letters: the run
--   score: the log probability of its last letter after the ones before, in hundredths of a nat
--   end_score: the log probability that a root ends after these letters, in the same unit
-- Kernel: chains.estimate.estimate
CREATE TABLE morph__root_letters (letters VARCHAR, score INTEGER, end_score INTEGER);
