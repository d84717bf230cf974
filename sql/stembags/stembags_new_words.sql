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
WITH combined AS (
    SELECT stems.stem || paradigms.suffix AS word, stems.stem, paradigms.suffix, cluster, paradigms.share
    FROM morph_stembags_stems AS stems
    JOIN morph_stembags_paradigms AS paradigms USING (cluster)
    WHERE stems.suffixes >= $stembags_threshold AND paradigms.stems >= $stembags_threshold
)
SELECT word, stem, suffix, cluster, share
FROM combined
ANTI JOIN vocabulary USING (word)
WHERE morph_may_join(stem, suffix)
QUALIFY row_number() OVER (PARTITION BY word ORDER BY share DESC, length(suffix)) = 1;
