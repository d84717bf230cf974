-- Which words are forms of a corrected word, and so follow it to its new stem. `source` names a relation of distinct
-- `word`s, each with its learnt `stem` and its `relative`. That is the known word that the stem came from, or NULL if
-- the stem is a guess.
-- Row: a word that follows a correction.
--   word: the word
--   base: the corrected word that it is a form of
--   stem: the stem of both
-- Example: WITH asked AS (SELECT 'strings' AS word, 'str' AS stem, NULL AS relative) FROM morph__followers('asked')
CREATE MACRO morph__followers(source) AS TABLE
WITH candidates AS MATERIALIZED (
    SELECT word, stem, relative FROM query_table(source) WHERE EXISTS (FROM morph__corrected_words)
),

-- A word may follow a corrected word that had the same learnt stem, if it is built on it. Of the words that shared a
-- stem with string, strings follows it and stred does not. A corrected word of up to three letters must stand at the
-- start, since it lies inside other words by chance, as French ai does in avait.
grouped AS (
    SELECT
        own.word, base.word AS base, base.stem, base.leads_group,
        own.relative = base.word OR (
            (starts_with(own.word, base.word) OR (contains(own.word, base.word) AND length(base.word) > 3))
            -- The learnt stem may itself contain the corrected word, as hope does hop. If hop is made its own stem, a
            -- word follows it only if it goes on with another letter than hope does: hopped follows, and hopes does not.
            AND (NOT contains(own.stem, base.word) OR (
                base.word = base.stem AND left(own.word, length(base.word) + 1) <> left(own.stem, length(base.word) + 1)
            ))
        ) AS is_built_on,
        -- `nearness` chooses among several corrected words, and its first number counts most. That is 2 if the word is
        -- built on the corrected one, 1 if a rewrite leads there, and 0 if the two only shared a group.
        CASE WHEN is_built_on THEN [2, length(base.word)] ELSE [0, (base.word = own.stem)::INTEGER] END AS nearness
    FROM candidates AS own
    JOIN morph__corrected_words AS base ON base.learnt_stem = own.stem
),

-- A word may also follow a corrected word that a rewrite leads to, as from cities to city. That rewrite competes with
-- the `rival` one, which leads to the learnt stem. So hopes stays with hope when hop is corrected.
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
        -- A known word is its own relative. If it is in another group, learning has judged that it is not a form of the
        -- corrected word, so only an unseen word can follow.
        ELSE own.relative <> own.word AND percent > rival
    END
)

SELECT word, arg_max(base, (nearness, base)) AS base, arg_max(stem, (nearness, base)) AS stem
FROM (SELECT word, base, stem, nearness FROM grouped WHERE is_built_on OR leads_group UNION ALL FROM rewritten)
GROUP BY word;
