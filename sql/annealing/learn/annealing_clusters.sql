-- The classes found by information-theoretic co-clustering. The classes of the contexts serve only to find them.
-- Row: a token.
--   id: the token
--   cluster: its class, numbered from 0 by falling size
-- Kernel: annealing.cocluster
CREATE TABLE annealing_clusters (id INTEGER, cluster INTEGER);
