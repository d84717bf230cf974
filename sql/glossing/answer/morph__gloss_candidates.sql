-- The options of each item, and how its translation speaks for their stems. The arguments name rows of
-- `morph__gloss_tokens` and `morph__gloss_options`.
-- Row: an option of an item.
--   id, position, word, fold, morphemes, gloss: as there
--   translated: how many of its stems have their gloss in the translation
--   tied: how strongly they go with the translation's words
-- Example: WITH asked AS (SELECT 1 AS id, 'Watoto' AS text, NULL AS translation, 0 AS fold), items AS (FROM morph__gloss_tokens('asked')),
-- options AS (FROM morph__gloss_options('items')) FROM morph__gloss_candidates('items', 'options')
CREATE MACRO morph__gloss_candidates(items, options) AS TABLE
WITH paired AS MATERIALIZED (
    SELECT id, position, word, fold, morphemes, gloss, stems, hints FROM query_table(items) JOIN query_table(options) USING (word, fold)
),

meanings AS MATERIALIZED (
    SELECT DISTINCT id, fold, hints, unnest(stems) AS label FROM paired WHERE len(hints) > 0
),

ties AS (
    SELECT id, label, max(strength) AS tied
    FROM (SELECT id, fold, label, unnest(hints) AS hint FROM meanings) JOIN morph__gloss_ties USING (fold, label, hint)
    GROUP BY id, label
),

judged AS (
    SELECT id, label, list_has_any(hints, morph__gloss_hints(label))::INTEGER AS translated, tied FROM meanings LEFT JOIN ties USING (id, label)
)

SELECT id, position, word, fold, morphemes, gloss, coalesce(sum(translated), 0)::DOUBLE AS translated, round(coalesce(sum(tied), 0), 2) AS tied
FROM (SELECT * EXCLUDE (hints), unnest(list_append(stems, '')) AS label FROM paired)
LEFT JOIN judged USING (id, label)
GROUP BY id, position, word, fold, morphemes, gloss;
