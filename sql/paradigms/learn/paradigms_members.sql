-- The captured words under their final stems. Capture takes two words at a time, and may give the forms of one
-- word different stems, such as decide and decid. This brings them under one.
-- Row: a word that is in a paradigm.
--   id: the word
--   cluster: its class
--   stem: its stem
--   morpheme: the rest of it
CREATE TEMP TABLE paradigms_members AS
WITH captured AS MATERIALIZED (
    SELECT pair, id, cluster, stem, morpheme FROM paradigms_captures JOIN paradigms_splits USING (id, stem)
),

bound_stems AS (
    SELECT stem FROM captured ANTI JOIN vocabulary ON word = stem
),

overlong_stems AS (
    -- decide|s joins decid|ing, since decid is no word. plant|s does not join plan|s.
    SELECT stem FROM captured WHERE stem[:-2] IN (FROM bound_stems)
    UNION
    -- Nearly all the stems of {d, s} end in e, so the morphemes are ed and es.
    SELECT stem
    FROM captured
    QUALIFY count(*) OVER (PARTITION BY pair, stem[-1]) > greatest(0.8 * count(*) OVER (PARTITION BY pair), 2)
),

shortened AS (
    SELECT stem, stem[:-2] AS shorter, stem[-1] AS letter
    FROM overlong_stems
    WHERE morph__may_cut(stem[-1]) AND length(stem) > $paradigm_min_stem_length
),

aligned AS MATERIALIZED (
    SELECT id, cluster, coalesce(shorter, stem) AS stem, concat(letter, morpheme) AS morpheme
    FROM captured
    LEFT JOIN shortened USING (stem)
),

common_morphemes AS (
    SELECT morpheme, cluster FROM aligned GROUP BY ALL HAVING count(*) >= $paradigm_min_stems
),

-- If walk|ed and walk|ing were captured and the corpus lacks walks, walk had no partner. It joins their stem here.
odd_ones_out AS (
    SELECT id, cluster, stem, morpheme
    FROM paradigms_splits
    SEMI JOIN common_morphemes USING (morpheme, cluster)
    SEMI JOIN aligned USING (stem)
    ANTI JOIN captured USING (id)
    QUALIFY row_number() OVER (PARTITION BY id ORDER BY length(stem) DESC) = 1
)

FROM aligned UNION ALL FROM odd_ones_out;
