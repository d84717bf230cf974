-- Every way to split a frequent word into a stem and an ending, the empty ending included.
-- Row: a word and one split point.
--   id: the word
--   cluster: its class
--   stem: the part before the split
--   morpheme: the part after it
CREATE TEMP TABLE paradigms_splits AS
WITH classed AS (
    SELECT id, word, cluster
    FROM vocabulary
    JOIN query_table($paradigm_clusterer || '_clusters') USING (id)
    WHERE rank <= $paradigm_words
),

points AS (
    SELECT id, word, cluster, unnest(generate_series($paradigm_min_stem_length, length(word))) AS cut FROM classed
)

SELECT id, cluster, word[:cut] AS stem, word[cut + 1:] AS morpheme
FROM points
WHERE morph__may_cut(word[cut + 1:]);
