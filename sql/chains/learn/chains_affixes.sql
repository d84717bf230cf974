-- The candidate affixes: strings that several words add to something that could be a parent.
-- Row: a candidate.
--   affix_id: its number, from 0
--   kind: suffix, prefix, infix or reduplication
--   affix: its letters, or its name in `morph__insertions`
--   size: how many letters it adds
CREATE TEMP TABLE chains_affixes AS
WITH suffixes AS (
    -- A suffix follows a beginning that also goes on in another way, as walk does in walk|ing and walk|ed.
    SELECT 'suffix' AS kind, after AS affix, length(after) AS size
    FROM chains_splits
    WHERE count > 0 AND cut >= $SHORTEST_STEM AND length(after) <= $LONGEST_SUFFIX AND left_branches >= 2
    GROUP BY after
    HAVING count(*) >= $LEAST_SUFFIX_WORDS
),

prefixes AS (
    -- A prefix stands before a word, as in un|kind.
    SELECT 'prefix', before, length(before)
    FROM chains_splits
    -- The filter is in a subquery, because DuckDB 1.4 would compare every two rows if it were in the join's condition.
    SEMI JOIN (FROM chains_forms WHERE count > 0) AS parent ON parent.form = after
    WHERE count > 0 AND cut <= $LONGEST_PREFIX AND length(after) >= $SHORTEST_PARENT
    GROUP BY before
    HAVING count(*) >= $LEAST_PREFIX_WORDS
)

SELECT (row_number() OVER (ORDER BY kind, affix) - 1)::INTEGER AS affix_id, kind, affix, size::INTEGER AS size
FROM (FROM suffixes UNION ALL FROM prefixes UNION ALL SELECT kind, affix, size FROM morph__insertions)
ORDER BY affix_id;
