-- Each stem's paradigm, after merging. The stem inherits all its morphemes.
-- Row: a stem.
--   paradigm: a number from 1, by falling number of stems
--   stem: the stem
--   morphemes: the paradigm's morphemes, sorted
CREATE TEMP TABLE paradigms_stems AS
WITH widened AS (
    SELECT stem, coalesce(merged, morphemes) AS morphemes
    FROM paradigms_signatures
    LEFT JOIN paradigms_merges USING (morphemes)
),

sized AS (
    SELECT stem, morphemes, count(*) OVER (PARTITION BY morphemes) AS stems FROM widened
)

SELECT dense_rank() OVER (ORDER BY stems DESC, morphemes)::INTEGER AS paradigm, stem, morphemes FROM sized;
