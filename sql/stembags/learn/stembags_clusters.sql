-- Clusters of the stems that take similar suffixes, found by repeatedly splitting one cluster in two.
-- Row: a stem.
--   stem: the stem
--   cluster: its cluster, numbered from 0 by falling size
-- Kernel: bisection.cluster_stems
CREATE TABLE stembags_clusters (stem VARCHAR, cluster INTEGER);
