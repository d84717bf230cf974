-- The candidate affixes: strings that several words add to something that could be a parent.
-- Row: a candidate.
--   affix_id: its number, from 0
--   kind: suffix or prefix
--   affix: its letters
CREATE TEMP TABLE chain_affixes AS
WITH suffixes AS (
    -- walk|ing, since walk goes on in other ways too
    SELECT 'suffix' AS kind, after AS affix
    FROM chain_splits
    WHERE count > 0 AND cut >= 2 AND length(after) <= 7 AND left_branches >= 2
    GROUP BY after
    HAVING count(*) >= 5
),

prefixes AS (
    -- un|kind, since kind is a word
    SELECT 'prefix', before
    FROM chain_splits
    SEMI JOIN chain_forms AS parent ON parent.form = after AND parent.count > 0
    WHERE count > 0 AND cut <= 5 AND length(after) >= 3
    GROUP BY before
    HAVING count(*) >= 10
)

SELECT (row_number() OVER (ORDER BY kind, affix) - 1)::INTEGER AS affix_id, kind, affix
FROM (FROM suffixes UNION ALL FROM prefixes)
ORDER BY affix_id;
