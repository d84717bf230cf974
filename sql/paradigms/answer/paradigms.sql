-- The paradigms, largest first: sets of morphemes, the word classes of their forms, and the stems that take them.
-- Row: a paradigm.
--   paradigm: a number from 1
--   morphemes: its morphemes; 0 is the empty one
--   pairs: each morpheme with the word classes of its forms, such as `ed/10`, or `ed/VERB` if classes were given.
--     A class is left out if it has under a quarter as many forms as that morpheme's main class
--   stem_count: how many stems it has
--   attested: the share of its forms that are in the corpus
--   stems: its stems, sorted by how often their rarest form occurs, highest first
-- Example: SELECT morphemes, pairs, stem_count, stems[:5] FROM paradigms LIMIT 20
-- Public.
CREATE VIEW paradigms AS
WITH class_sizes AS (
    SELECT paradigm, morpheme, cluster, label, count(*) AS forms
    FROM morph__paradigms_forms
    GROUP BY paradigm, morpheme, cluster, label
),

main_classes AS (
    SELECT *, coalesce(nullif(morpheme, ''), '0') AS shown, coalesce(label, cluster::VARCHAR) AS class
    FROM class_sizes
    QUALIFY 4 * forms >= max(forms) OVER (PARTITION BY paradigm, morpheme)
),

slots AS (
    SELECT
        paradigm,
        list(DISTINCT shown ORDER BY shown) AS morphemes,
        list(shown || '/' || class ORDER BY shown, forms DESC, cluster) AS pairs
    FROM main_classes
    GROUP BY paradigm
),

stem_counts AS (
    SELECT paradigm, stem, min(count) AS rarest, count_if(count > 0) AS seen, count(*) AS forms
    FROM morph__paradigms_forms
    GROUP BY paradigm, stem
),

members AS (
    SELECT
        paradigm,
        count(*) AS stem_count,
        round(sum(seen) / sum(forms), 3) AS attested,
        list(stem ORDER BY rarest DESC, seen DESC, stem) AS stems
    FROM stem_counts
    GROUP BY paradigm
)

SELECT paradigm, morphemes, pairs, stem_count, attested, stems
FROM slots
JOIN members USING (paradigm)
ORDER BY paradigm;
