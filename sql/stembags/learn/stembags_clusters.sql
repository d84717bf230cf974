-- The clusters that repeated bisection finds among the stems' bags.
-- Row: a stem.
--   stem: the stem
--   cluster: its cluster, numbered from 0 by falling size
-- Kernel: bisection.cluster_stems
CREATE TABLE stembags_clusters (stem VARCHAR, cluster INTEGER);
