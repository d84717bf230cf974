-- For each word or morph, the others with which it shares the most co-occurrences in the relation named
-- `features`, which has the columns id, place, other and significance. Ids are ranks by frequency.
-- Row: a word or morph, and one like it.
--   id: a word or morph
--   similar_id: a similar one
--   shared: the co-occurrences they share
-- Example: FROM lsv_most_similar('features')
CREATE TEMP MACRO lsv_most_similar(features) AS TABLE
-- Each co-occurrence keeps only the ids for which it is most significant. So an id is compared with a fixed number
-- of candidates, however large the vocabulary is.
WITH described AS (
    SELECT place, other, min_by(id, (-significance, id), $lsv_feature_words) AS ids
    FROM query_table(features)
    GROUP BY place, other
),

candidates AS (
    SELECT id, unnest(ids) AS similar_id FROM query_table(features) JOIN described USING (place, other)
),

counted AS (
    SELECT id, lsv_sort_key(count(*), similar_id) AS sort_key
    FROM candidates
    WHERE id <> similar_id
    GROUP BY id, similar_id
),

best AS (SELECT id, unnest(max(sort_key, $lsv_similar)) AS sort_key FROM counted GROUP BY id)

SELECT id, unnest(lsv_sort_key_parts(sort_key)) FROM best;
