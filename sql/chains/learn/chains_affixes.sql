-- The candidate affixes: strings that several words add to something that could be a parent. They were counted for the
-- lexemes.
-- Row: a candidate.
--   affix_id: its number, from 0
--   kind: suffix, prefix, infix or reduplication
--   affix: its letters, or its name in `morph__insertions`
--   size: how many letters it adds
CREATE TEMP TABLE chains_affixes AS
WITH written AS (
    -- A suffix follows a beginning that also goes on in another way, as walk does in walk|ing and walk|ed.
    SELECT at_start, affix
    FROM lexemes_affixes, morph__direction
    WHERE at_start = is_prefixing AND length(affix) BETWEEN 1 AND $LONGEST_SUFFIX
        AND round(words * parting_share) >= greatest($LEAST_SUFFIX_WORDS, $LEAST_SUFFIX_SHARE * (SELECT count(*) FROM lexemes_words))
    UNION
    -- A prefix stands before a word, as in un|kind.
    SELECT at_start, marked_letters || plain_letters AS affix
    FROM lexemes_edge_rules, morph__direction
    WHERE at_start <> is_prefixing AND '' IN (marked_letters, plain_letters) AND length(affix) <= $LONGEST_PREFIX AND weight >= $LEAST_PREFIX_WEIGHT
    UNION
    SELECT kind = 'prefix', morph__letters(clitic, syllables) FROM clitics_found, morph__direction WHERE length(clitic) <= $LONGEST_SUFFIX
),

candidates AS (
    SELECT if(at_start = is_prefixing, 'suffix', 'prefix') AS kind, morph__mirror(affix, is_prefixing) AS affix FROM written, morph__direction
)

SELECT (row_number() OVER (ORDER BY kind, affix) - 1)::INTEGER AS affix_id, kind, affix, size::INTEGER AS size
FROM (SELECT *, length(affix) AS size FROM candidates UNION ALL SELECT kind, affix, size FROM morph__insertions)
ORDER BY affix_id;
