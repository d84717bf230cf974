-- What each candidate stem takes off the end of its word. A parent that is spelt otherwise, as decide is
-- in decision, has no suffix, and counts the characters by which the two differ.
CREATE OR REPLACE TEMP TABLE removals AS
WITH spelt AS (
    SELECT word, morph_normalise(word) AS spelling, stem
    FROM stems
    WHERE stem <> ''
)
SELECT
    word,
    stem,
    CASE WHEN starts_with(spelling, stem) THEN spelling[length(stem) + 1:] END AS suffix,
    greatest(length(spelling) - length(stem), (stem <> spelling)::INTEGER) AS edits
FROM spelt
WHERE length(stem) >= 2 AND length(spelling) <= $max_word_length;
