-- All the forms of a word, as in `inflections`, and the likely ones that its paradigm predicts but the corpus lacks.
-- Row: a form. The lemma comes first.
--   lemma: the word's lemma
--   form: the form
--   cell: its cell
--   paradigm: the paradigm
--   count: occurrences; 0 if the form is only predicted
-- Example: FROM morph_paradigm('walked')
-- Public.
CREATE MACRO morph_paradigm(w) AS TABLE
WITH morph__wanted AS MATERIALIZED (
    SELECT morph_normalise(morph__given) AS word, morph_lemma(morph__given) AS lemma FROM (SELECT w AS morph__given) WHERE morph__given IS NOT NULL
),

-- The corpus may lack the word itself, and its lemma.
morph__members AS MATERIALIZED (
    SELECT word, lemma, max(count) AS count
    FROM (
        SELECT lexicon.word, lemma, count FROM morph__words AS lexicon JOIN morph__wanted USING (lemma)
        UNION ALL
        SELECT unnest([word, lemma]), lemma, 0 FROM morph__wanted
    )
    GROUP BY word, lemma
),

seen AS MATERIALIZED (
    FROM morph__inflected('morph__members')
),

whole AS (
    SELECT lemma, base, paradigm_id, paradigm, sum(count) AS uses, list(DISTINCT cell) AS filled FROM seen GROUP BY lemma, base, paradigm_id, paradigm
),

predicted AS (
    SELECT lemma, morph__signs(morph__edited(base, edit, place), syllables) AS form, cell, paradigm, uses * coalesce(share, 0) AS expected
    FROM whole
    JOIN (SELECT paradigm_id, list(cell) AS cells FROM morph__cells GROUP BY paradigm_id) USING (paradigm_id)
    JOIN morph__cells USING (paradigm_id)
    LEFT JOIN morph__cell_use USING (paradigm_id, cell)
    CROSS JOIN morph__syllables
    WHERE NOT list_contains(filled, cell) AND coalesce(list_contains(endings, right(base, 2)), true)
        -- One form does not tell a large paradigm from the others that have it.
        AND (len(cells) <= 3 OR len(list_intersect(filled, cells)) > 1)
)

FROM (
    SELECT lemma, form, concat_ws(' + ', cell, clitic) AS cell, paradigm, count FROM seen
    UNION ALL
    -- The corpus may have a predicted form under another lemma, as it has building. One that is far rarer than it should be, as
    -- beed is, is no form of this lemma.
    SELECT lemma, form, cell, paradigm, coalesce(known.count, 0)
    FROM predicted LEFT JOIN (SELECT word AS form, count FROM morph__words) AS known USING (form)
    WHERE form IS NOT NULL AND expected < 4 + 20 * coalesce(known.count, 0)
)
ORDER BY cell <> 'lemma', count DESC, cell, form;
