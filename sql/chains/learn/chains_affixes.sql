-- The candidate affixes: strings that several words add to something that could be a parent. They were counted for the
-- lexemes.
-- Row: a candidate.
--   affix_id: its number, from 0
--   kind: suffix, prefix, infix or reduplication
--   affix: its letters, or its name in `morph__insertions`
--   size: how many letters it adds
CREATE TEMP TABLE chains_affixes AS
WITH candidates AS (
    -- A suffix follows a beginning that also goes on in another way, as walk does in walk|ing and walk|ed.
    SELECT 'suffix' AS kind, morph__mirror(affix, is_prefixing) AS affix
    FROM lexemes_affixes, morph__direction
    WHERE at_start = is_prefixing AND length(affix) BETWEEN 1 AND $LONGEST_SUFFIX
        AND round(words * parting_share) >= greatest($LEAST_SUFFIX_WORDS, $LEAST_SUFFIX_SHARE * (SELECT count(*) FROM lexemes_words))
    UNION
    -- A prefix stands before a word, as in un|kind.
    SELECT 'prefix', child_end
    FROM chains_swaps
    WHERE NOT is_suffix AND parent_end = '' AND length(child_end) <= $LONGEST_PREFIX AND weight >= $LEAST_PREFIX_WEIGHT
    UNION
    SELECT if((kind = 'prefix') = is_prefixing, 'suffix', 'prefix'), morph__inward(clitic, is_prefixing, syllables)
    FROM lexemes_clitics, morph__direction
    WHERE length(clitic) <= $LONGEST_SUFFIX
)

SELECT (row_number() OVER (ORDER BY kind, affix) - 1)::INTEGER AS affix_id, kind, affix, size::INTEGER AS size
FROM (SELECT *, length(affix) AS size FROM candidates UNION ALL SELECT kind, affix, size FROM morph__insertions)
ORDER BY affix_id;
