-- The first trie, which learns from the cuts in `morph__lsv_seeds` and cuts only on strong evidence. A node needs
-- more than 5 training words, and a path of at least 3 letters that goes 2 letters beyond its affix. So drama-tic
-- teaches it to cut the words in -matic, but not plas-tic.
-- Row: a node whose `size` differs from that of its parent node.
--   direction: `forward` reads a word from its start, `backward` from its end
--   path: the beginning or ending that leads to the node
--   affix: the affix that the training words with this path most often have
--   count: how many of them have that affix
--   total: how many training words have this path
--   size: the characters to cut off, or 0 for no cut
-- Example: FROM morph__lsv_cautious_trie WHERE size > 0 ORDER BY count DESC LIMIT 10
CREATE TABLE morph__lsv_cautious_trie AS
WITH seeds AS (FROM morph__lsv_seeds WHERE $lsv_tries IN ('both', 'cautious')),

decided AS MATERIALIZED (
    SELECT *, if(length(path) >= greatest(3, length(affix) + 2), length(affix), 0)::INTEGER AS size
    FROM lsv_trie_nodes('seeds')
    WHERE total > 5
)

FROM lsv_compact('decided') ORDER BY direction, path;
