-- The step from each form to its parent. If the parent is a bound stem, and a likely spelling change makes it from a
-- word that is shorter than the form, that word is the parent instead. So gett|ing leads to get, and decis|ion to
-- decide.
-- Row: a form with a parent.
--   form: the child
--   parent: its parent
--   is_word: whether the parent occurs as a word
--   is_sure: whether a chain may take the step: the child is a word, or its link is very probable
CREATE TEMP TABLE chains_steps AS
WITH links AS MATERIALIZED (
    SELECT link.*, coalesce(known.is_word, false) AS is_word
    FROM morph__links AS link
    LEFT JOIN morph__parents AS known ON known.form = link.parent
),

respelt AS (
    SELECT links.form, max((change.probability * word.weight, word.form))[2] AS parent
    FROM links
    JOIN morph__spelling_changes AS change ON suffix = substr(links.form, cut + 1)
    JOIN morph__parents AS word ON word.form = morph__respell(links.parent, was, becomes, inside) AND word.is_word
    WHERE kind = 'suffix' AND NOT links.is_word AND length(word.form) < length(links.form) AND change.probability > $LIKELY_CHANGE
    GROUP BY links.form
)

SELECT
    form,
    coalesce(respelt.parent, links.parent) AS parent,
    is_word OR respelt.parent IS NOT NULL AS is_word,
    probability >= $SURE_LINK OR form IN (SELECT form FROM morph__parents WHERE is_word) AS is_sure
FROM links
LEFT JOIN respelt USING (form);
