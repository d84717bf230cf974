-- The chain of each form in `morph__parents`, by the links alone and before any cut is judged. Two words whose chains
-- have one root are likelier to be forms of one word, so the lexemes use it as evidence. A bound stem is left out of a
-- chain unless it is the root.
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

-- A bound root is replaced by a word that adds an often dropped letter to it. So donat becomes donate, because e is
-- more often dropped before a suffix than it is a suffix itself.
free_spellings AS (
    SELECT link.parent AS top, max((word.weight, word.form))[2] AS spelling
    FROM morph__links AS link
    JOIN morph__parents AS word ON word.form = link.form AND word.is_word
    -- The filter is in a subquery for the sake of DuckDB 1.4, as `chains_affixes` explains.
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
