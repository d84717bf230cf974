-- The `suffix` that must come off a word to leave each of its candidate stems, and the number of `edits` that this
-- takes. A stem that does not begin its word, as decide does not begin decision, has no suffix. Its edits are the
-- number of characters by which it is shorter, and at least one.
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
