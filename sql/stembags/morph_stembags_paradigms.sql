-- Each cluster's bag of suffixes.
-- Row: a suffix that some stem of a cluster takes.
--   cluster: the cluster of stems
--   suffix: the suffix; empty for the bare stem
--   stems: how many of the cluster's stems take it
--   share: the same, as a share of the cluster's stems
CREATE TABLE morph_stembags_paradigms AS
WITH sizes AS (
    SELECT cluster, count(*) AS size
    FROM stembags_clusters
    GROUP BY cluster
)
SELECT cluster, suffix, count(*)::INTEGER AS stems, round(count(*) / size, 6) AS share
FROM stembags_bags
JOIN stembags_clusters USING (stem)
JOIN sizes USING (cluster)
GROUP BY cluster, suffix, size
ORDER BY cluster, stems DESC, suffix;
