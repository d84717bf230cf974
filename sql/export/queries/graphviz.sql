-- The automaton in Graphviz's language: a node per cluster with an arc, an edge per rule between two. A row is a line.
WITH all_edges AS (
    SELECT from_cluster, to_cluster, rule, sum(support) AS support FROM arcs WHERE NOT inverse GROUP BY ALL
),

-- Only the best supported edges are kept. A model has thousands, which dot takes many minutes to lay out and nobody
-- can read.
edges AS (FROM all_edges ORDER BY support DESC, from_cluster, to_cluster, rule LIMIT 120),

nodes AS (
    SELECT cluster, array_to_string(list(word ORDER BY count DESC, word)[:3], chr(10)) AS sample
    FROM clusters
    ANTI JOIN private_words USING (word)
    WHERE cluster IN (SELECT unnest([from_cluster, to_cluster]) FROM edges)
    GROUP BY cluster
),

-- to_json() quotes the labels, since Graphviz escapes quotes, backslashes and line ends as JSON does.
lines (part, line) AS (
    VALUES (1, 'digraph automaton {'), (2, '  rankdir=LR; node [shape=box, style=rounded];'), (5, '}')
    UNION ALL
    SELECT 2, format('  label="the {} best supported of {} arcs";', (SELECT count(*) FROM edges), count(*)) FROM all_edges
    UNION ALL
    SELECT 3, format('  {} [label={}];', cluster, to_json(cluster || chr(10) || sample)) FROM nodes
    UNION ALL
    SELECT 4, format(
        '  {} -> {} [label={}, penwidth={:.1f}];', from_cluster, to_cluster, to_json(rule), 0.5 + log10(support)
    )
    FROM edges
)

SELECT line FROM lines ORDER BY part, line;
