-- The progress of annealing.
-- Row: one sweep over the annealed tokens.
--   sweep: its number, from 1
--   temperature: the temperature, in nats
--   moved: how many words changed cluster
--   mutual_information: bits between the word clusters of adjacent annealed tokens
--   context_information: bits between word clusters and context clusters, which is what is maximised
-- Kernel: annealing.cocluster
CREATE TABLE annealing_curve (
    sweep INTEGER, temperature DOUBLE, moved INTEGER, mutual_information DOUBLE, context_information DOUBLE
);
