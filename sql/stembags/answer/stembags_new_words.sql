-- Words that the corpus lacks, made of a cluster's frequent stems and its frequent suffixes.
-- Row: a new word, with the likeliest way to make it.
--   word: the new word
--   stem: its stem
--   suffix: its suffix
--   cluster: the stem's cluster
--   share: the share of the cluster's stems that take the suffix; the higher, the likelier the word
-- Example: FROM stembags_new_words WHERE share >= 0.5 ORDER BY share DESC, word LIMIT 10
-- Public.
CREATE VIEW stembags_new_words AS
WITH frequent_stems AS (
    SELECT stem
    FROM stembags_bags
    GROUP BY stem
    HAVING count(*) >= $stembags_threshold
),
combined AS (
    SELECT stem || suffix AS word, stem, suffix, cluster, share
    FROM frequent_stems
    JOIN stembags_clusters USING (stem)
    JOIN stembags_attested_paradigms USING (cluster)
    WHERE stems >= $stembags_threshold
)
SELECT word, stem, suffix, cluster, share
FROM combined
ANTI JOIN vocabulary USING (word)
WHERE morph__may_join(stem, suffix)
QUALIFY row_number() OVER (PARTITION BY word ORDER BY share DESC, length(suffix)) = 1;
