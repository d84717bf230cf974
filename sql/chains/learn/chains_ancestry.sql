-- Each parent's chain by the links alone, before any cut is judged. It is evidence for grouping the forms.
-- Bound forms on the way are left out.
-- Row: a form.
--   form: the string
--   chain: its root, the words in between, and itself
CREATE TEMP TABLE chains_ancestry AS
WITH RECURSIVE walks AS (
    SELECT form, form AS top, [form] AS chain, 0 AS depth FROM morph__parents
    UNION ALL
    SELECT walks.form, parent, if(is_word, list_prepend(parent, chain), chain), depth + 1
    FROM walks
    JOIN chains_steps ON chains_steps.form = top AND is_sure
),

ended AS (
    SELECT form, arg_max(top, depth) AS top, arg_max(chain, depth) AS chain FROM walks GROUP BY form
),

-- The bound root donat is spelt donate, since donate is made from it and often loses its e.
free_spellings AS (
    SELECT link.parent AS top, max((word.weight, word.form))[2] AS spelling
    FROM morph__links AS link
    JOIN morph__parents AS word ON word.form = link.form AND word.is_word
    -- With the filter in the condition, DuckDB 1.4 would compare every two rows.
    ANTI JOIN (FROM morph__parents WHERE is_word) AS free ON free.form = link.parent
    SEMI JOIN (
        SELECT was FROM morph__spelling_changes WHERE becomes = '' GROUP BY was
        HAVING sum(uses) > (SELECT coalesce(max(uses), 0) FROM morph__affix_probabilities WHERE kind = 'suffix' AND affix = was)
    ) AS dropped ON link.form = link.parent || dropped.was
    GROUP BY link.parent
)

SELECT
    form,
    CASE
        WHEN coalesce(spelling, top) IN chain THEN chain[list_position(chain, coalesce(spelling, top)):]
        ELSE list_prepend(coalesce(spelling, top), chain)
    END AS chain
FROM ended
LEFT JOIN free_spellings USING (top);
