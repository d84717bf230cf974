-- The clusters of words that have similar neighbours, found by information-theoretic co-clustering. The neighbours are
-- clustered too, but only as a means to these, and their clusters are not stored.
-- Row: a token.
--   id: the token
--   cluster: its cluster, numbered from 0 by falling size
-- Kernel: annealing.cocluster
CREATE TABLE annealing_clusters (id INTEGER, cluster INTEGER);
