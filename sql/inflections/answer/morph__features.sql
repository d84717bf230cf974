-- The user's names for the cells. A name spreads to the same cell of the same paradigm, and from there to the paradigms
-- that have the same cells. A form outside the paradigms is named by its affix alone.
-- Row: a form with one of its names.
--   word: the form
--   lemma: its lemma
--   features: the name
--   is_given: whether the user gave it for this form
--   rank: 1 for the form's likeliest name
CREATE TABLE morph__features AS
WITH members AS MATERIALIZED (
    SELECT word, lemma, max(count) AS count
    FROM (
        SELECT word, lemma, count FROM morph__stems JOIN morph__groups USING (word) WHERE EXISTS (FROM inflections_named)
        UNION ALL
        SELECT word, lemma, 0 FROM inflections_named
    )
    GROUP BY word, lemma
),

placed AS MATERIALIZED (
    SELECT form AS word, lemma, cell, unnest([paradigm, cells, '']) AS kin, unnest([1, 2, 3]) AS distance, paradigm_id IS NULL AS is_outside
    FROM morph__inflected('members')
    LEFT JOIN (SELECT paradigm_id, string_agg(cell, ' ' ORDER BY cell) AS cells FROM morph__cells GROUP BY paradigm_id) USING (paradigm_id)
    WHERE clitic IS NULL AND cell <> 'irregular' AND (cell <> 'lemma' OR paradigm_id IS NOT NULL)
),

names AS (
    SELECT cell, kin, distance, features, count(*) AS uses
    FROM placed JOIN inflections_named USING (word, lemma)
    GROUP BY cell, kin, distance, features
    QUALIFY 3 * uses > max(uses) OVER (PARTITION BY cell, kin, distance)
),

spread AS (
    SELECT word, lemma, features, uses
    FROM placed ANTI JOIN inflections_named USING (word, lemma) JOIN names USING (cell, kin, distance)
    WHERE distance < 3 OR is_outside
    QUALIFY distance = min(distance) OVER (PARTITION BY word, lemma)
)

SELECT word, lemma, features, is_given, row_number() OVER (PARTITION BY word, lemma ORDER BY uses DESC, length(features), features)::INTEGER AS rank
FROM (SELECT word, lemma, features, count AS uses, true AS is_given FROM inflections_named UNION ALL SELECT *, false FROM spread)
ORDER BY ALL;
