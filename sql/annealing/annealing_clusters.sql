-- The classes found by information-theoretic co-clustering, as a word and as a context.
-- Row: a token.
--   id: the token
--   cluster: its class as a word, numbered from 0 by falling size
--   left_context: its class when it stands before a word
--   right_context: its class when it stands after a word
-- Kernel: annealing.cocluster
CREATE TABLE annealing_clusters (id INTEGER, cluster INTEGER, left_context INTEGER, right_context INTEGER);
