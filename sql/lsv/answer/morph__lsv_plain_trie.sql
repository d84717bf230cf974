-- The second trie, which learns from the cuts of the cautious one. It cuts any word that has its node's affix.
-- Row: a node whose `size` differs from that of its parent node.
--   direction: `forward` reads a word from its start, `backward` from its end
--   path: the beginning or ending that leads to the node
--   affix: the affix that the training words with this path most often have
--   count: how many of them have that affix
--   total: how many training words have this path
--   size: the characters to cut off, or 0 for no cut
-- Example: FROM morph__lsv_plain_trie WHERE size > 0 ORDER BY count DESC LIMIT 10
CREATE TABLE morph__lsv_plain_trie AS
WITH seeds AS (FROM lsv_cautious_segmentations WHERE $lsv_tries IN ('both', 'plain')),

decided AS MATERIALIZED (
    SELECT *, if(length(path) >= length(affix), length(affix), 0)::INTEGER AS size FROM lsv_trie_nodes('seeds')
)

FROM lsv_compact('decided') ORDER BY direction, path;
