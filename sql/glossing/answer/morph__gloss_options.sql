-- The analyses that a word has had and its likeliest paths, with what speaks for each wherever the word stands. `source`
-- names a relation of distinct `word`s with a `fold`.
-- Row: an analysis.
--   word, fold, morphemes, gloss, count: as in `morph__glosses`
--   labels: its labels and its whole gloss, for which the sentence may speak
--   stems: the labels of its known stems
--   traits: the `name` and `value` of each piece of evidence
-- Example: WITH asked AS (SELECT 'watoto' AS word, 0 AS fold) FROM morph__gloss_options('asked')
CREATE MACRO morph__gloss_options(source) AS TABLE
WITH found AS MATERIALIZED (
    SELECT
        word, fold, morphemes, gloss, string_split(max(labels), ' ') AS labels, max(kinds) AS kinds, max(stem) AS stem,
        coalesce(max(score), -8) AS score, coalesce(max(count), 0) AS count
    FROM (
        SELECT morph__glosses.* FROM morph__glosses JOIN query_table(source) USING (word, fold)
        UNION ALL BY NAME
        SELECT *, morph__leipzig(spelt) AS morphemes, morph__leipzig(labels) AS gloss FROM morph__gloss_paths(source)
    )
    GROUP BY word, fold, morphemes, gloss
),

-- The forms of a word share its stem, and stop sharing where the stem ends.
grouped AS (
    SELECT
        own.word, own.stem,
        count(*) FILTER (contains(other.word, own.stem)) / (count(*) + 1) AS with_stem,
        count(*) FILTER (contains(other.word, substr(own.word, strpos(own.word, own.stem), length(own.stem) + 1))) / (count(*) + 1) AS with_more
    FROM (SELECT DISTINCT word, stem FROM found) AS own
    JOIN morph__groups AS home ON home.word = own.word
    JOIN morph__groups AS other ON other.stem = home.stem AND other.word <> own.word
    GROUP BY own.word, own.stem
),

described AS (
    SELECT
        found.*, list_contains(labels, '?') AS is_unknown, sum(found.count) OVER (PARTITION BY found.word, found.fold) AS total,
        coalesce(with_stem, 0) AS with_stem, coalesce(with_more, 0) AS with_more, coalesce(shapes.words, 0) AS alike,
        found.stem <> found.word AND bare.word IS NOT NULL AS is_free,
        list_filter(labels, lambda label, place: label <> '?' AND contains(string_split(found.kinds, ' ')[place], 'stem')) AS stems
    FROM found
    LEFT JOIN grouped ON grouped.word = found.word AND grouped.stem = found.stem
    LEFT JOIN (SELECT fold, kinds, count(*) AS words FROM morph__glosses GROUP BY ALL) AS shapes ON shapes.fold = found.fold AND shapes.kinds = found.kinds
    LEFT JOIN morph__groups AS bare ON bare.word = found.stem
)

SELECT word, fold, morphemes, gloss, count, list_distinct(list_append(labels, gloss)) AS labels, stems, list_concat(
    [
        {'name': CASE WHEN total > 0 THEN 'path of a seen word' ELSE 'path' END, 'value': greatest(score, -15) / 3},
        {'name': 'count', 'value': ln(1 + count)},
        {'name': 'share', 'value': CASE WHEN count > 0 THEN ln(count / total) ELSE 0 END},
        {'name': 'seen', 'value': sign(count)},
        {'name': 'unknown', 'value': is_unknown::INTEGER},
        {'name': 'stems', 'value': len(stems)},
        {'name': 'pieces', 'value': len(described.labels)},
        {'name': 'words of its shape', 'value': ln(1 + alike) / 2},
        {'name': 'relatives with the stem', 'value': with_stem * (total = 0)::INTEGER},
        {'name': 'relatives with more', 'value': with_more * (total = 0)::INTEGER},
        {'name': 'stem is a word', 'value': coalesce(is_free AND is_unknown, false)::INTEGER},
        {'name': 'shape ' || kinds, 'value': 0.5}
    ],
    list_transform(described.labels, lambda label, place: {'name': concat('labels ', label, ' ', described.labels[place + 1]), 'value': 0.5})
) AS traits
FROM described;
