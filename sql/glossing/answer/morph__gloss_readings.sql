-- Every analysis of every item of some sentences. `source` is as for `morph__gloss_tokens`.
-- Row: an analysis of an item. An item that has none is glossed ?, or as itself if it has no letter.
--   id, position, token: as in `morph__gloss_tokens`
--   morphemes: its morpheme line
--   glosses: its gloss line
--   probability: the probability of the analysis
-- Example: WITH asked AS (SELECT 1 AS id, 'Watoto wanasoma.' AS text, NULL AS translation, 0 AS fold) FROM morph__gloss_readings('asked')
CREATE MACRO morph__gloss_readings(source) AS TABLE
WITH morph__items AS MATERIALIZED (
    SELECT *, len(hints) > 0 AS is_translated FROM morph__gloss_tokens(source)
),

morph__distinct_items AS MATERIALIZED (
    SELECT DISTINCT word, fold FROM morph__items
),

morph__options AS MATERIALIZED (
    FROM morph__gloss_options('morph__distinct_items') WHERE count > 0 OR regexp_matches(word, '\pL')
),

morph__by_traits AS (
    SELECT word, morphemes, gloss, is_translated, sum(value * weight) AS score
    FROM (SELECT word, morphemes, gloss, unnest(traits, recursive := true) FROM morph__options)
    JOIN (FROM morph__gloss_weights WHERE cue = '') USING (name)
    GROUP BY ALL
),

morph__labelled AS MATERIALIZED (
    SELECT word, morphemes, gloss, unnest(labels) AS name FROM morph__options
),

morph__by_cues AS (
    SELECT id, position, morphemes, gloss, sum(score) AS score
    FROM (
        SELECT id, position, word, name, sum(weight) AS score
        FROM (SELECT id, position, word, is_translated, unnest(cues) AS cue FROM morph__items)
        JOIN (SELECT DISTINCT word, name FROM morph__labelled) USING (word)
        JOIN morph__gloss_weights USING (is_translated, name, cue)
        GROUP BY ALL
    )
    JOIN morph__labelled USING (word, name)
    GROUP BY ALL
),

morph__scored AS (
    SELECT id, position, morphemes, gloss, round(
        own.score + coalesce(near.score, 0)
        + translated * (SELECT max(weight) FROM morph__gloss_weights WHERE is_translated AND name = 'translated' AND cue = '')
        + tied * (SELECT max(weight) FROM morph__gloss_weights WHERE is_translated AND name = 'tied' AND cue = ''), 4
    ) AS score
    FROM morph__gloss_candidates('morph__items', 'morph__options')
    JOIN (SELECT id, position, is_translated FROM morph__items) USING (id, position)
    JOIN morph__by_traits AS own USING (word, morphemes, gloss, is_translated)
    LEFT JOIN morph__by_cues AS near USING (id, position, morphemes, gloss)
)

SELECT
    id, position, token,
    -- An unknown stem is normalised, and gets back the apostrophe of its text.
    CASE WHEN contains(gloss, '?') THEN replace(morphemes, '''', coalesce(nullif(regexp_extract(token, '[’ʼ]'), ''), '''')) ELSE coalesce(morphemes, word) END AS morphemes,
    coalesce(gloss, CASE WHEN regexp_matches(word, '\pL') THEN '?' ELSE word END) AS glosses,
    coalesce(round(exp(least(score, 500)) / sum(exp(least(score, 500))) OVER (PARTITION BY id, position), 6), 1) AS probability
FROM morph__items
LEFT JOIN morph__scored USING (id, position);
