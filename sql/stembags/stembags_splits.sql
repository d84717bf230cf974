-- Every way to write a frequent word as a stem and one suffix.
-- Row: a word cut in one place, or left whole.
--   stem: what comes before the cut
--   suffix: what comes after it; empty for the whole word
CREATE TEMP TABLE stembags_splits AS
WITH cuts AS (
    SELECT word, unnest(morph_stembags_cuts(word, morph_units(word))) AS cut
    FROM vocabulary
    WHERE rank <= $stembags_words
)
SELECT word[:cut] AS stem, word[cut + 1:] AS suffix
FROM cuts
WHERE morph_may_cut(word[cut + 1:]);
