-- Training cases from the relation named `segmented`, which has the column morphs. The shorter outer morph comes
-- off first, the right one at a tie: mis-under-stand-ing gives -ing, then mis-, then -stand.
-- Row: a case.
--   direction: `forward` for a prefix, `backward` for a suffix
--   form: what was left of the word
--   affix: the class to learn for it
-- Example: FROM lsv_peel('morph__lsv_seeds')
CREATE TEMP MACRO lsv_peel(segmented) AS TABLE
WITH RECURSIVE peeled AS (
    SELECT morphs FROM query_table(segmented) WHERE len(morphs) > 1
    UNION ALL
    SELECT if(length(morphs[1]) < length(morphs[-1]), morphs[2:], morphs[:-2]) FROM peeled WHERE len(morphs) > 2
)

SELECT
    if(length(morphs[1]) < length(morphs[-1]), 'forward', 'backward') AS direction,
    array_to_string(morphs, '') AS form,
    if(direction = 'forward', morphs[1], morphs[-1]) AS affix
FROM peeled
-- With amt- off amt-s-führung, the link would be learnt as a prefix.
WHERE direction = 'backward' OR affix NOT IN (SELECT link FROM lsv_links);
