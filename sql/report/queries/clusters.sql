-- A row is a cluster with its most frequent words, the largest cluster first.
SELECT cluster, count(*) AS size, coalesce(list(word ORDER BY count DESC, word) FILTER (word NOT IN (FROM private_words)), [])[:12] AS sample
FROM clusters
GROUP BY cluster
ORDER BY size DESC, cluster;
