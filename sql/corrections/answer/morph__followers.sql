-- Which words are forms of a corrected word. `source` names a relation of distinct `word`s, each with its learnt
-- `stem` and the known word, its `relative`, that the stem came from. That is NULL if the stem is a guess.
-- Row: a word that follows a correction.
--   word: the word
--   base: the corrected word that it is a form of
--   stem: the stem of both
-- Example: WITH asked AS (SELECT 'strings' AS word, 'str' AS stem, NULL AS relative) FROM morph__followers('asked')
CREATE MACRO morph__followers(source) AS TABLE
WITH candidates AS MATERIALIZED (
    SELECT word, stem, relative FROM query_table(source) WHERE EXISTS (FROM morph__corrected_words)
),

-- Of the words that shared a stem with string, strings is built on it and stred is not.
-- A short word lies inside others by chance, as ai does in avait.
grouped AS (
    SELECT
        own.word, base.word AS base, base.stem, base.leads_group,
        own.relative = base.word OR (
            (starts_with(own.word, base.word) OR (contains(own.word, base.word) AND length(base.word) > 3))
            -- With hop kept apart from hope, hopped goes with it, and hopes goes on as hope does.
            AND (NOT contains(own.stem, base.word) OR (
                base.word = base.stem AND left(own.word, length(base.word) + 1) <> left(own.stem, length(base.word) + 1)
            ))
        ) AS is_built_on,
        CASE WHEN is_built_on THEN [2, length(base.word)] ELSE [0, (base.word = own.stem)::INTEGER] END AS nearness
    FROM candidates AS own
    JOIN morph__corrected_words AS base ON base.learnt_stem = own.stem
),

-- Cities is rewritten to city. The rival is the rewrite to the learnt stem: hopes stays with hope when hop is corrected.
rewritten AS (
    SELECT own.word, base.word AS base, base.stem, [1, percent] AS nearness
    FROM (
        SELECT *, max(CASE WHEN form IN (stem, relative) AND form <> word THEN percent ELSE 0 END) OVER (PARTITION BY word) AS rival
        FROM morph__rewritten('candidates')
    ) AS own
    JOIN morph__corrected_words AS base ON base.word = own.form
    WHERE CASE
        WHEN own.relative IS NULL THEN true
        WHEN base.learnt_stem = own.stem THEN own.word <> own.stem AND percent >= rival / 2
        -- A known word of another group was judged to be no form of this one.
        ELSE own.relative <> own.word AND percent > rival
    END
)

SELECT word, arg_max(base, (nearness, base)) AS base, arg_max(stem, (nearness, base)) AS stem
FROM (SELECT word, base, stem, nearness FROM grouped WHERE is_built_on OR leads_group UNION ALL FROM rewritten)
GROUP BY word;
