-- The cautious classifier, trained on the compounds and the boundaries of successor variety. A node needs more
-- than 5 cases, a depth of 3, and 2 letters beyond its affix: drama-tic alone does not give plas-tic.
-- Row: a node that decides otherwise than its parent.
--   direction: `forward` reads a word from its start, `backward` from its end
--   path: the beginning or ending that leads to the node
--   affix: its commonest class
--   count: the training cases of that class
--   total: the training cases of all its classes
--   size: the characters to cut off, or 0 for no decision
-- Example: FROM morph__lsv_cautious_trie WHERE size > 0 ORDER BY count DESC LIMIT 10
CREATE TABLE morph__lsv_cautious_trie AS
WITH seeds AS (FROM morph__lsv_seeds WHERE $lsv_tries IN ('both', 'cautious')),

decided AS MATERIALIZED (
    SELECT *, if(length(path) >= greatest(3, length(affix) + 2), length(affix), 0)::INTEGER AS size
    FROM lsv_trie_nodes('seeds')
    WHERE total > 5
)

FROM lsv_compact('decided') ORDER BY direction, path;
