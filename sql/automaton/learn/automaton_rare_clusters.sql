-- Two neighbours say little about a word's class, so a rare word takes the one that its commoner relatives' arcs favour.
-- Row: a rare word that some likely arc leads to.
--   word: the normalised word
--   cluster: its new class
CREATE TEMP TABLE automaton_rare_clusters AS
WITH rare AS MATERIALIZED (
    -- The user's own classes are left alone.
    SELECT word FROM vocabulary WHERE count <= $automaton_rare_count AND $clusterer <> 'given'
),

-- Making the forms of the known words costs the same however many rare words there are.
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
