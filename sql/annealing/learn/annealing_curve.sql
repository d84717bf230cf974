-- The progress of annealing.
-- Row: one sweep over the words and both kinds of context.
--   sweep: its number, from 1
--   temperature: the temperature, in nats
--   words: how many of the most frequent tokens take part; the information is measured among these
--   moved: how many of them changed their cluster as a word
--   left_moved: how many changed their cluster as the context before a word
--   right_moved: how many changed their cluster as the context after a word
--   mutual_information: bits between the word clusters of adjacent tokens
--   context_information: bits between word clusters and context clusters, which is what is maximised
-- Kernel: annealing.cocluster
CREATE TABLE annealing_curve (
    sweep INTEGER, temperature DOUBLE, words INTEGER, moved INTEGER, left_moved INTEGER, right_moved INTEGER,
    mutual_information DOUBLE, context_information DOUBLE
);
