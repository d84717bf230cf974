-- The items of some sentences, with their surroundings. `source` names a relation of `id`, `text`, `translation` and `fold`.
-- Row: what stands between two spaces.
--   id, fold: those of its sentence
--   position: its place there, from 1
--   token: the item as it is written
--   word: as `morph__gloss_key` gives it
--   cues: what stands near it. Only words that were glossed are named
--   hints: as `morph__gloss_hints` gives them for the translation
-- Example: WITH asked AS (SELECT 1 AS id, 'Watoto wanasoma.' AS text, NULL AS translation, 0 AS fold) FROM morph__gloss_tokens('asked')
CREATE MACRO morph__gloss_tokens(source) AS TABLE
WITH items AS MATERIALIZED (
    SELECT *, morph__gloss_key(token) AS word
    FROM (
        SELECT id, fold, hints, unnest(tokens) AS token, generate_subscripts(tokens, 1) AS position
        FROM (SELECT id, fold, morph__gloss_hints(translation::VARCHAR) AS hints, regexp_extract_all(text, '[^\s\pZ]+') AS tokens FROM query_table(source))
    )
),

usual AS (
    SELECT fold, word, max((count, kinds))[2] AS kinds, max((count, labels))[2] AS labels FROM morph__glosses GROUP BY fold, word
),

described AS (
    SELECT
        items.*, coalesce(usual.word, '?') AS name, coalesce(string_split(kinds, ' ')[-1], '?') AS last_kind,
        coalesce(string_split(kinds, ' ')[1], '?') AS first_kind, coalesce(string_split(labels, ' '), []) AS labels,
        regexp_extract(token, '[.,;:!?]*$') AS stop
    FROM items
    LEFT JOIN usual ON usual.fold = items.fold AND usual.word = items.word
)

SELECT id, fold, position, token, word, hints, list_distinct(list_concat(
    [
        'any', 'stop ' || stop, 'capital ' || (position > 1 AND token <> lower(token)),
        'before ' || lag(name, 1, '^') OVER sentence, 'after ' || lead(name, 1, '$') OVER sentence,
        'two before ' || lag(name, 2, '^') OVER sentence, 'two after ' || lead(name, 2, '$') OVER sentence,
        'kind before ' || lag(last_kind, 1, '^') OVER sentence, 'kind after ' || lead(last_kind, 1, '$') OVER sentence,
        'start before ' || lag(first_kind, 1, '^') OVER sentence, 'start after ' || lead(first_kind, 1, '$') OVER sentence,
        'ending before ' || lag(right(word, 2), 1, '^') OVER sentence, 'ending after ' || lead(right(word, 2), 1, '$') OVER sentence
    ],
    list_transform(flatten(list(labels) OVER (sentence ROWS BETWEEN 4 PRECEDING AND 1 PRECEDING)), lambda label: 'earlier ' || label),
    list_transform(flatten(list(labels) OVER (sentence ROWS BETWEEN 1 FOLLOWING AND 4 FOLLOWING)), lambda label: 'later ' || label),
    list_transform(hints, lambda hint: 'translation ' || hint)
)) AS cues
FROM described
WINDOW sentence AS (PARTITION BY id ORDER BY position);
