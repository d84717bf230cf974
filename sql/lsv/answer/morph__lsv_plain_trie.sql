-- The plain classifier, trained on the result of the cautious one. It cuts wherever a word has its node's affix.
-- Row: a node that decides otherwise than its parent.
--   direction: `forward` reads a word from its start, `backward` from its end
--   path: the beginning or ending that leads to the node
--   affix: its commonest class
--   count: the training cases of that class
--   total: the training cases of all its classes
--   size: the characters to cut off, or 0 for no decision
-- Example: FROM morph__lsv_plain_trie WHERE size > 0 ORDER BY count DESC LIMIT 10
CREATE TABLE morph__lsv_plain_trie AS
WITH seeds AS (FROM lsv_cautious_segmentations WHERE $lsv_tries IN ('both', 'plain')),

decided AS MATERIALIZED (
    SELECT *, if(length(path) >= length(affix), length(affix), 0)::INTEGER AS size FROM lsv_trie_nodes('seeds')
)

FROM lsv_compact('decided') ORDER BY direction, path;
