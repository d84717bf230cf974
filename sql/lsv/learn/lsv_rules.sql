-- The spelling rules that relate similar morphs.
-- Row: a rule at one place in the morph.
--   rule: such as `_-s`, which adds an s, or `i-y`
--   place: start, inside or end
--   support: the pairs of morphs that it explains
--   is_valid: whether it explains enough pairs for them to count as spellings of one morpheme
--   examples: its most frequent pairs
-- Example: FROM lsv_rules WHERE is_valid
CREATE TABLE lsv_rules AS
SELECT
    rule,
    place,
    count(*) AS support,
    support >= $lsv_rule_support AS is_valid,
    list(one.morph || ' ' || variant ORDER BY greatest(one.id, other.id), one.id, other.id)[:3] AS examples
FROM lsv_morph_pairs AS pairs
JOIN morph__lsv_morphs AS one ON one.morph = pairs.morph
JOIN morph__lsv_morphs AS other ON other.morph = variant
GROUP BY rule, place
ORDER BY support DESC, rule, place;
