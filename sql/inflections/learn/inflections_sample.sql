-- What the paradigms are learnt from. Rarer lemmas show few of their forms, and often not their base form.
-- Row: a form, other than the lemma, of one of the commonest lemmas that have several. The commonest comes first.
--   edit_id: a number for its edit
--   count, uses: the occurrences of the form, and of all the lemma's
--   place: as in `morph__cells`
CREATE TEMP TABLE inflections_sample AS
WITH counted AS MATERIALIZED (
    SELECT word, lemma, count FROM morph__stems JOIN morph__groups USING (word) WHERE count > 0
),

commonest AS MATERIALIZED (
    SELECT lemma, sum(count)::BIGINT AS uses FROM counted GROUP BY lemma HAVING count(*) > 1 ORDER BY uses DESC, lemma LIMIT 10000
),

sampled AS MATERIALIZED (
    FROM counted SEMI JOIN commonest USING (lemma)
),

forms AS (
    SELECT lemma, base, host, edit, inner_edit, sum(count)::BIGINT AS count, arg_min(cluster, (clitic IS NOT NULL, -count, word)) AS cluster
    FROM morph__edits('sampled')
    WHERE edit IS NOT NULL
    GROUP BY lemma, base, host, edit, inner_edit
),

-- A change is inside the word only if the letters around it vary. Russian -ый to -ой is a change of ending, since
-- the й is always there.
read AS (
    SELECT *, inner_edit IS NOT NULL AND count(*) OVER (PARTITION BY inner_edit) >= 3 * count(*) OVER (PARTITION BY edit) AS is_inner FROM forms
)

SELECT
    base,
    CASE WHEN is_inner THEN inner_edit ELSE edit END AS edit,
    (dense_rank() OVER (ORDER BY CASE WHEN is_inner THEN inner_edit ELSE read.edit END) - 1)::INTEGER AS edit_id,
    CASE WHEN is_inner AND inner_edit['inner_taken'] = '' THEN morph__shared_start(base, host) END AS place,
    read.cluster, read.count, uses,
    morph__cues(base, of_lemma.cluster) AS cues
FROM read
JOIN commonest USING (lemma)
LEFT JOIN morph__word_clusters AS of_lemma ON of_lemma.word = lemma
QUALIFY row_number() OVER (PARTITION BY base, CASE WHEN is_inner THEN inner_edit ELSE edit END ORDER BY lemma, host) = 1
ORDER BY max(uses) OVER (PARTITION BY base) DESC, base, host;
