-- Training examples for a trie, from the relation named `segmented`, which has the column morphs. Morphs are taken
-- off a word one at a time: the shorter of the first and the last, or the last if they are equally long. So
-- mis-under-stand-ing gives -ing, then mis-, then -stand.
-- Row: one morph taken off one word.
--   direction: `forward` for a prefix, `backward` for a suffix
--   form: what was left of the word, with this morph still on it
--   affix: the morph, which the trie should learn to cut off that form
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
-- Once amt- is off amt-s-führung, the linking element s comes first. It must not be learnt as a prefix.
WHERE direction = 'backward' OR affix NOT IN (SELECT link FROM lsv_links);
