-- Puts each lemma in the paradigm that fits its forms best, and each form in a cell. `source` names a relation of
-- `word`, `lemma` and `count`, which has all the forms of its lemmas.
-- Row: a word.
--   lemma: its lemma
--   form: the word
--   count: occurrences
--   base: the letters of the lemma
--   paradigm_id: the number of its paradigm, if one fits
--   paradigm: the name of that, as in `inflections`
--   cell: the name of its cell, without its clitic
--   clitic: what an apostrophe ties to it, if anything
-- Example: WITH asked AS (SELECT 'sang' AS word, 'sing' AS lemma, 1 AS count) FROM morph__inflected('asked')
CREATE MACRO morph__inflected(source) AS TABLE
-- Left joins stand in for anti joins, which DuckDB 1.4 cannot run for each row of a column.
WITH forms AS MATERIALIZED (
    FROM morph__edits(source)
),

-- Spellings of one form, and that form with a clitic, count once. A stray, such as knowed, is far rarer than another form.
inflected AS MATERIALIZED (
    SELECT
        lemma, base, host, edit, inner_edit,
        sum(count) AS uses,
        100 * sum(count) < max(sum(count)) OVER (PARTITION BY lemma) AS is_stray,
        arg_min(cluster, (clitic IS NOT NULL, -count, word)) AS cluster
    FROM forms
    WHERE edit IS NOT NULL
    GROUP BY lemma, base, host, edit, inner_edit
),

regular AS MATERIALIZED (
    SELECT lemma, base, host, paradigm_id, cell, is_stray, CASE WHEN is_stray THEN weight * 0.5 ELSE weight END AS weight
    FROM (SELECT lemma, base, host, is_stray, unnest([edit, inner_edit]) AS edit FROM inflected) JOIN morph__cells USING (edit)
),

-- The cells that a form may fill by its cluster. That of a rare word is not to be trusted.
by_cluster AS MATERIALIZED (
    SELECT lemma, base, host, paradigm_id, cell, uses, share, length(edit['start_taken'] || edit['end_taken']) AS lost
    FROM (FROM inflected WHERE uses >= 10 AND NOT is_stray)
    JOIN (SELECT paradigm_id, cell, edit AS usual, unnest(clusters, recursive := true) FROM morph__cells) USING (cluster)
    JOIN morph__paradigms USING (paradigm_id)
    -- Unless the cluster leaves little doubt, the form must change the stem, as took does, or have the affix, as rubbed does.
    WHERE share >= 0.6 OR length(edit['start_taken']) > length(opening) OR length(edit['end_taken']) > length(closing)
        OR (starts_with(host, usual['start_put']) AND ends_with(host, usual['end_put']) AND usual['start_put'] <> usual['end_put'])
),

-- An irregular form is weak evidence: about half as much as a regular one.
evidence AS (
    SELECT lemma, base, host, paradigm_id, max(weight) AS weight, bool_or(is_regular) AS is_regular
    FROM (SELECT *, true AS is_regular FROM regular UNION ALL BY NAME SELECT *, 2 AS weight, false AS is_regular FROM by_cluster)
    GROUP BY lemma, base, host, paradigm_id
),

candidates AS (
    SELECT lemma, base, paradigm_id, sum(weight) AS fit, bool_or(is_regular) AS has_regular_form
    FROM evidence
    JOIN morph__paradigms USING (paradigm_id)
    WHERE starts_with(base, opening) AND ends_with(base, closing)
    GROUP BY lemma, base, paradigm_id
),

scored AS (
    SELECT lemma, paradigm_id, has_regular_form, fit + sum(weight) AS score
    FROM (
        SELECT lemma, paradigm_id, fit, has_regular_form, unnest(morph__cues(base, cluster)) AS cue
        FROM candidates LEFT JOIN morph__word_clusters AS clusters ON clusters.word = lemma
    )
    JOIN morph__paradigm_cues USING (paradigm_id, cue)
    GROUP BY lemma, paradigm_id, fit, has_regular_form
),

chosen AS MATERIALIZED (
    SELECT lemma, arg_max(paradigm_id, (has_regular_form, score, -paradigm_id)) AS paradigm_id FROM scored GROUP BY lemma
),

filled AS MATERIALIZED (
    SELECT lemma, host, is_stray, min(cell) AS cell FROM regular JOIN chosen USING (lemma, paradigm_id) GROUP BY lemma, host, is_stray
),

-- A form that has the affix of a cell, and one letter more or less than it should, needs no cluster: agreeing, tiptoed.
by_spelling AS (
    SELECT lemma, host, paradigm_id, cells.cell, uses, 1 AS share, 0 AS lost
    FROM inflected
    LEFT JOIN (SELECT lemma, host FROM filled) AS placed USING (lemma, host)
    JOIN chosen USING (lemma)
    JOIN (SELECT paradigm_id, cell, unnest(edit) FROM morph__cells) AS cells USING (paradigm_id)
    WHERE placed.host IS NULL
        AND starts_with(host, start_put) AND ends_with(host, end_put) AND length(start_put || end_put) >= 2 AND inner_taken = inner_put
        AND abs(length(host || start_taken || end_taken) - length(base || start_put || end_put)) = 1
        AND length(edit['start_taken'] || edit['end_taken']) <= length(start_taken || end_taken)
),

likeliest AS (
    SELECT lemma, host, max(lost) AS lost, uses, arg_max(cell, (share, cell)) AS cell
    FROM (FROM by_cluster UNION ALL BY NAME FROM by_spelling)
    JOIN chosen USING (lemma, paradigm_id)
    LEFT JOIN (SELECT lemma, host FROM filled) AS placed USING (lemma, host)
    LEFT JOIN (SELECT lemma, cell FROM filled WHERE NOT is_stray) AS taken USING (lemma, cell)
    WHERE placed.host IS NULL AND taken.cell IS NULL
    GROUP BY lemma, host, uses
),

-- An empty cell takes one form: the least regular, and then the commonest.
irregular AS (
    SELECT lemma, arg_max(host, (lost, uses, host)) AS host, cell FROM likeliest GROUP BY lemma, cell
)

SELECT
    lemma, word AS form, count, base, paradigm_id,
    coalesce(paradigm, CASE WHEN lemma IN (SELECT lemma FROM inflected) THEN 'other' ELSE 'one form' END) AS paradigm,
    CASE
        WHEN edit IS NULL THEN 'lemma'
        WHEN placed.cell IS NOT NULL THEN placed.cell
        -- Any other form is named by its own affix, unless it changes the stem and keeps little of it.
        WHEN length(edit['start_taken'] || edit['end_taken']) > greatest(length(concat(opening, closing)), least(length(base) - 3, (length(base) - 1) // 2))
            THEN 'irregular'
        ELSE morph__signs(morph__edit_name(edit, coalesce(opening, ''), coalesce(closing, '')), syllables)
    END AS cell,
    clitic
FROM forms
CROSS JOIN morph__syllables
LEFT JOIN chosen USING (lemma)
LEFT JOIN morph__paradigms USING (paradigm_id)
LEFT JOIN (SELECT lemma, host, cell FROM filled UNION ALL FROM irregular) AS placed USING (lemma, host);
