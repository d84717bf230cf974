-- Every way to write each word in the relation named `words` as a stem and one suffix.
-- Row: a word cut in one place, or left whole.
--   stem: what comes before the cut
--   suffix: what comes after it; empty for the whole word
-- Example: FROM stembags_splits_of('vocabulary')
CREATE TEMP MACRO stembags_splits_of(words) AS TABLE
WITH cuts AS (
    SELECT word, unnest(morph__stembags_cuts(word, morph__units(word))) AS cut
    FROM query_table(words)
)
SELECT word[:cut] AS stem, word[cut + 1:] AS suffix
FROM cuts
WHERE morph__may_cut(word[cut + 1:]);
