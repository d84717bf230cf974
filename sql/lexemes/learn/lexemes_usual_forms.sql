-- The forms that the stems with one ending tend to have in the corpus: a Russian stem in -ча often has a form without
-- -а. Corrections use it to tell whether a corrected word may be the base form of its group.
-- Row: a kind of form.
--   edge: the stem's last two letters
--   stem_end: what the stem has after the letters that the two share
--   form_end: what the form has after them
CREATE TABLE lexemes_usual_forms AS
WITH forms AS MATERIALIZED (
    SELECT stem, right(stem, 2) AS edge, stem[shared + 1:] AS stem_end, word[shared + 1:] AS form_end
    FROM (SELECT *, morph__shared_start(word, stem) AS shared FROM morph__groups WHERE count > 0 AND word <> stem)
)

SELECT edge, stem_end, form_end
FROM forms
JOIN (SELECT edge, count(DISTINCT stem) AS stems FROM forms GROUP BY edge) USING (edge)
GROUP BY edge, stem_end, form_end, stems
-- A tenth of the stems with the ending must have the form. That leaves out the forms of wrong groups, such as wine with
-- win, which are rarer.
HAVING count(*) >= greatest(3, stems / 10)
ORDER BY ALL;
