-- The trie in the relation named `nodes`, made smaller. A node that cuts off as many letters as its parent node is
-- left out, since a look-up then stops at the parent and gets the same answer.
-- Row: a node, with the columns it had.
-- Example: FROM lsv_compact('morph__lsv_plain_trie')
CREATE TEMP MACRO lsv_compact(nodes) AS TABLE
SELECT child.*
FROM query_table(nodes) AS child
ANTI JOIN query_table(nodes) AS parent
    ON parent.direction = child.direction
    AND parent.path = if(child.direction = 'forward', child.path[:-2], child.path[2:])
    AND parent.size = child.size;
