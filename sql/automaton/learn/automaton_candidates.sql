-- The changes of affix that turn several words of one cluster into words of another: walked and talked into walking and
-- talking.
-- Row: a pair of clusters and of affixes, with the shorter affix first.
--   kind: prefix or suffix
--   from_cluster: the cluster of the words with the first affix
--   from_affix: the first affix
--   to_cluster: the cluster of the words with the second affix
--   to_affix: the second affix
--   stems: the stems found with both
CREATE TEMP TABLE automaton_candidates AS
WITH shared_stems AS (
    FROM automaton_splits QUALIFY count(*) OVER (PARTITION BY kind, stem) > 1
),

-- An affix in a cluster is one end of an arc. Numbering the ends keeps the large join to integers.
ends AS MATERIALIZED (
    SELECT
        kind, cluster, affix,
        row_number() OVER (ORDER BY length(affix), affix, kind, cluster)::INTEGER AS number,
        hash(if(kind = 'suffix', left(affix, 2), right(affix, 2))) AS joint,
        list(stem) AS stems
    FROM shared_stems
    GROUP BY kind, cluster, affix
    HAVING count(*) >= $automaton_min_support
),

members AS MATERIALIZED (
    SELECT number, joint, hash(kind, stem) AS stem FROM (SELECT kind, number, joint, unnest(stems) AS stem FROM ends)
),

-- The two affixes may share the letter next to the stem, as in s/e$/ed/. If they shared two, which `joint` stands for,
-- the rule would only restate a shorter one.
intersections AS (
    SELECT source.number AS from_number, target.number AS to_number, count(*) AS support
    FROM members AS source
    JOIN members AS target ON source.stem = target.stem AND source.number < target.number
    WHERE source.joint <> target.joint
    GROUP BY ALL
    HAVING support >= $automaton_min_support
    ORDER BY support DESC, to_number, from_number
    LIMIT $automaton_max_arcs
)

SELECT
    source.kind,
    source.cluster AS from_cluster,
    source.affix AS from_affix,
    target.cluster AS to_cluster,
    target.affix AS to_affix,
    list_sort(list_intersect(source.stems, target.stems)) AS stems
FROM intersections
JOIN ends AS source ON source.number = from_number
JOIN ends AS target ON target.number = to_number;
