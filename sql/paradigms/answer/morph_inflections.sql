-- A stem's inflection table, with the forms that its paradigm predicts but the corpus lacks. Any of the forms
-- finds it too, so `decide` gives the table of `decid`. A word in no paradigm gives no rows.
-- Row: a form.
--   stem: the stem
--   morpheme: the morpheme; 0 is the empty one
--   form: the two together
--   attested: false if the form is only predicted
--   count: its occurrences
--   cluster: its class, or the usual class of that morpheme in the paradigm
--   label: the user's name for that class, if classes were given
--   paradigm: its row in `paradigms`
-- Example: FROM morph_inflections('walk')
-- Public.
CREATE MACRO morph_inflections(stem) AS TABLE
WITH chosen AS (
    SELECT forms.stem AS chosen_stem
    FROM (SELECT morph_normalise(morph__typed) AS asked FROM (SELECT stem AS morph__typed))
    JOIN morph__paradigms_forms AS forms ON forms.stem = asked OR (forms.form = asked AND forms.is_analysis)
    ORDER BY forms.stem = asked DESC
    LIMIT 1
)

SELECT
    forms.stem,
    coalesce(nullif(morpheme, ''), '0') AS morpheme,
    form,
    count > 0 AS attested,
    count, cluster, label, paradigm
FROM chosen
JOIN morph__paradigms_forms AS forms ON forms.stem = chosen_stem
ORDER BY form;
