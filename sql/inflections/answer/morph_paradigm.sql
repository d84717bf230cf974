-- All the forms of a word, as in `inflections`, and those that its paradigm predicts but the corpus lacks.
-- Row: a form. The lemma comes first.
--   lemma: the word's lemma
--   form: the form; NULL if it is predicted but cannot be spelt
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

predicted AS (
    SELECT lemma, morph__signs(morph__edited(base, edit, place), syllables) AS form, cell, paradigm, 0 AS count
    FROM (SELECT DISTINCT lemma, base, paradigm_id, paradigm FROM seen)
    JOIN morph__cells USING (paradigm_id)
    LEFT JOIN (SELECT cell FROM seen) AS filled USING (cell)
    CROSS JOIN morph__syllables
    WHERE filled.cell IS NULL
)

FROM (
    SELECT lemma, form, concat_ws(' + ', cell, clitic) AS cell, paradigm, count FROM seen
    UNION ALL
    -- The corpus may have a predicted form under another lemma, as it has building.
    SELECT lemma, form, cell, paradigm, coalesce(known.count, 0) FROM predicted LEFT JOIN (SELECT word AS form, count FROM morph__words) AS known USING (form)
)
ORDER BY cell <> 'lemma', count DESC, cell, form;
