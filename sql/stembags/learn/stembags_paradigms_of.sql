-- Each cluster's suffixes in the relation named `bags`, which has the columns stem and suffix.
-- Row: a suffix that some stem of a cluster takes.
--   cluster: the cluster of stems
--   suffix: the suffix; empty for the bare stem
--   stems: how many of the cluster's stems take it
--   share: the same, as a share of the cluster's stems
-- Example: FROM stembags_paradigms_of('stembags_bags')
CREATE TEMP MACRO stembags_paradigms_of(bags) AS TABLE
WITH sizes AS (
    SELECT cluster, count(*) AS size
    FROM stembags_clusters
    GROUP BY cluster
)
SELECT cluster, suffix, count(*)::INTEGER AS stems, round(count(*) / size, 6) AS share
FROM query_table(bags)
JOIN stembags_clusters USING (stem)
JOIN sizes USING (cluster)
GROUP BY cluster, suffix, size;
