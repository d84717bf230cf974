-- A row is a rule between two clusters, the best supported first. It has several affixes if a letter is optional.
SELECT
    from_cluster, to_cluster, kind,
    list(DISTINCT from_affix ORDER BY from_affix) AS taken,
    list(DISTINCT to_affix ORDER BY to_affix) AS put,
    sum(support)::INTEGER AS support
FROM arcs
WHERE NOT inverse
GROUP BY from_cluster, to_cluster, kind, rule
ORDER BY support DESC, from_cluster, to_cluster, rule;
