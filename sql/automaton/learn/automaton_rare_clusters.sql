-- Better clusters for rare words. A word that occurs once or twice has too few neighbours to be clustered well. So it
-- takes the cluster that the arcs from its commoner relatives favour, as a rare plural does from its singular.
-- Row: a rare word that some likely arc leads to.
--   word: the normalised word
--   cluster: its new cluster
CREATE TEMP TABLE automaton_rare_clusters AS
WITH rare AS MATERIALIZED (
    -- The user's own clusters are left alone.
    SELECT word FROM vocabulary WHERE count <= $automaton_rare_count AND $clusterer <> 'given'
),

-- The arcs are followed forwards from the known words, which costs the same however many rare words there are.
made AS (
    SELECT automaton_affixed(kind, stem, to_affix) AS word, source, to_cluster, probability
    FROM automaton_forms
    WHERE probability >= 0.1 AND support >= $automaton_min_support AND from_cluster <> to_cluster
)

SELECT word, to_cluster AS cluster
FROM made
WHERE word IN (FROM rare) AND source NOT IN (FROM rare)
GROUP BY word, to_cluster
QUALIFY row_number() OVER (PARTITION BY word ORDER BY round(sum(probability), 6) DESC, to_cluster) = 1;
