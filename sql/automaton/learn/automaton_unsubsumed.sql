-- The candidates that no shorter one covers: s/ts$/ted/ goes, since s/s$/ed/ matches its words and more.
-- Row: a pair of clusters and of affixes.
--   kind: prefix or suffix
--   from_cluster: the cluster of the words with the first affix
--   from_affix: the first affix
--   to_cluster: the cluster of the words with the second affix
--   to_affix: the second affix
--   stems: the stems found with both
CREATE TEMP TABLE automaton_unsubsumed AS
WITH jointed AS (
    SELECT
        *,
        automaton_affix_joint(kind, from_affix) AS from_joint,
        automaton_affix_joint(kind, to_affix) AS to_joint
    FROM automaton_candidates
)

SELECT kind, from_cluster, from_affix, to_cluster, to_affix, stems
FROM jointed AS longer
WHERE NOT EXISTS (
    FROM automaton_candidates AS shorter
    WHERE (shorter.kind, shorter.from_cluster, shorter.to_cluster) = (longer.kind, longer.from_cluster, longer.to_cluster)
        AND longer.from_joint.letter = longer.to_joint.letter
        AND shorter.from_affix = longer.from_joint.rest
        AND shorter.to_affix = longer.to_joint.rest
        -- The shorter one must match over a tenth more stems. Otherwise the single pair hear, heard would let s/$/d/
        -- displace s/e$/ed/.
        AND 10 * len(shorter.stems) > 11 * len(longer.stems)
)
-- Doubling is a rule only if several letters double. Otherwise s/$/&y/ would restate s/$/ly/ for really and totally.
AND (
    NOT contains(from_affix || to_affix, '&')
    OR list_unique(list_transform(stems, lambda stem: if(kind = 'suffix', stem[-1], stem[1]))) > 1
);
