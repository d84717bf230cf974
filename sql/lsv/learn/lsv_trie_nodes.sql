-- The nodes of a trie for prefixes and of one for suffixes, trained on the relation named `segmented`,
-- which has the column morphs.
-- Row: a node.
--   direction: `forward` reads a word from its start, `backward` from its end
--   path: the beginning or ending that leads to the node
--   affix: the affix that the examples with this path most often have; the shorter wins a tie
--   count: how many of them have that affix
--   total: how many examples have this path
-- Example: FROM lsv_trie_nodes('morph__lsv_seeds')
CREATE TEMP MACRO lsv_trie_nodes(segmented) AS TABLE
WITH steps AS (SELECT *, unnest(range(1, length(form) + 1)) AS depth FROM lsv_peel(segmented)),

classes AS (
    SELECT direction, if(direction = 'forward', left(form, depth), right(form, depth)) AS path, affix, count(*) AS cases
    FROM steps
    GROUP BY ALL
)

SELECT direction, path, affix, cases AS count, (sum(cases) OVER (PARTITION BY direction, path))::BIGINT AS total
FROM classes
QUALIFY row_number() OVER (PARTITION BY direction, path ORDER BY cases DESC, length(affix), affix) = 1;
