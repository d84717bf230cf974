-- The pairs of words that share a stem and end in candidate morphemes: walk|ed and walk|ing.
-- Row: two words and their stem.
--   pair: a number for the two morphemes and their clusters. Shorter morphemes get lower numbers, so that
--     {ed, ing} wins a tie with {ked, king}
--   stem: the common stem
--   first_id: the word whose morpheme sorts first
--   second_id: the other word
CREATE TEMP TABLE paradigms_links AS
WITH candidates AS MATERIALIZED (
    SELECT id, cluster, stem, morpheme
    FROM paradigms_splits
    JOIN paradigms_morphemes USING (cluster, morpheme)
    WHERE words >= $paradigm_min_stems
)

SELECT
    dense_rank() OVER (
        ORDER BY length(one.morpheme || other.morpheme), one.morpheme, other.morpheme, one.cluster, other.cluster
    )::INTEGER AS pair,
    one.stem,
    one.id AS first_id,
    other.id AS second_id
FROM candidates AS one
JOIN candidates AS other ON one.stem = other.stem AND one.morpheme < other.morpheme
WHERE one.cluster <> other.cluster OR $paradigm_within_class
QUALIFY count(*) OVER (PARTITION BY one.morpheme, other.morpheme, one.cluster, other.cluster) >= $paradigm_min_stems;
