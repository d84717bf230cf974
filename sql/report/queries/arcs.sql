-- A row is a rule between two clusters, the best supported first.
SELECT from_cluster, to_cluster, rule, sum(support)::INTEGER AS support
FROM arcs
WHERE NOT inverse
GROUP BY ALL
ORDER BY support DESC, from_cluster, to_cluster, rule;
