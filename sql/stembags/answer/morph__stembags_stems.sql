-- The stems that have a bag, which is the set of suffixes that a stem occurs with.
-- Row: a stem.
--   stem: the stem
--   cluster: its cluster
--   suffixes: the size of its bag, with the likely new words
--   fit: how many suffixes it shares with a stem of its cluster, on average
CREATE TABLE morph__stembags_stems AS
-- The shares are added as decimals, since a sum of floats varies from run to run.
SELECT stem, cluster, count(*)::INTEGER AS suffixes, sum(share::DECIMAL(7, 6))::DOUBLE AS fit
FROM stembags_trained_bags
JOIN stembags_clusters USING (stem)
JOIN morph__stembags_paradigms USING (cluster, suffix)
GROUP BY stem, cluster
ORDER BY stem;
