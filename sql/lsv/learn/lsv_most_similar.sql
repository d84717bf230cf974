-- The items that share the most co-occurrences in the relation named `features`, which has the columns id,
-- place, other and significance. Ids are ranks by frequency.
-- Row: an item and one like it.
--   id: a word or morph
--   similar_id: a similar one
--   shared: the co-occurrences they share
-- Example: FROM lsv_most_similar('features')
CREATE TEMP MACRO lsv_most_similar(features) AS TABLE
-- Pruned here, an item meets a fixed number of candidates however large the vocabulary is.
WITH described AS (
    SELECT place, other, min_by(id, (-significance, id), $lsv_feature_words) AS ids
    FROM query_table(features)
    GROUP BY place, other
),

candidates AS (
    SELECT id, unnest(ids) AS similar_id FROM query_table(features) JOIN described USING (place, other)
),

-- One number orders by what is shared and then by frequency, far faster than a sort on two.
counted AS (
    SELECT id, (count(*) << 32) + (2147483647 - similar_id) AS merit
    FROM candidates
    WHERE id <> similar_id
    GROUP BY id, similar_id
),

best AS (SELECT id, unnest(max(merit, $lsv_similar)) AS merit FROM counted GROUP BY id)

SELECT id, (2147483647 - (merit & 2147483647))::INTEGER AS similar_id, (merit >> 32)::INTEGER AS shared
FROM best;
