-- The chain of each stem and each bound stem. It is the chain of the parent's stem, followed by the parent and then by
-- the form itself: help, helpful, unhelpful.
-- Row: a stem or a bound stem.
--   form: the string, the right way round
--   chain: its root, the words in between, and itself
CREATE TEMP TABLE ancestry_chains AS
WITH RECURSIVE parents AS MATERIALIZED (
    SELECT
        morph__outward(form, is_prefixing, syllables) AS form,
        morph__outward(parent, is_prefixing, syllables) AS parent,
        morph__outward(parent_stem, is_prefixing, syllables) AS parent_stem,
        parent_stem IN (SELECT stem FROM cuts_words) AS is_stem
    FROM ancestry_parents, morph__direction
),

chains AS (
    SELECT form, [form] AS chain FROM parents WHERE parent IS NULL
    UNION ALL
    SELECT form, [parent, form] FROM parents WHERE parent IS NOT NULL AND parent_stem NOT IN (SELECT form FROM parents)
    UNION ALL
    -- A bound stem is no word, so it is left out of the chains built on it, unless it is their root.
    SELECT child.form, morph__chain_to(morph__chain_to(CASE WHEN is_stem OR len(chain) = 1 THEN chain ELSE chain[:-2] END, CASE WHEN is_stem THEN parent END), child.form)
    FROM chains
    JOIN parents AS child ON child.parent_stem = chains.form
)

FROM chains;
