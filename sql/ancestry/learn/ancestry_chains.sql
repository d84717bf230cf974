-- The chain of each stem. It continues that of its nearest ancestor that is a form of another word, so a derived word
-- has the root of what it is derived from: help, helpful, unhelpful.
-- Row: a stem.
--   stem: the stem
--   chain: its root, the words in between, and itself
CREATE TEMP TABLE ancestry_chains AS
-- A stem that is no word has the cuts of its shortest form, as far as the two agree. Cuts count only if one of them
-- is the link that the chains chose: the letters alone may cut close|t, but that gives it no ancestor.
WITH RECURSIVE groups AS MATERIALIZED (
    SELECT
        stem, min((length(word), word)) AS shortest,
        unnest(min({'is_other': word <> stem, 'size': length(word), 'word': word, 'cuts': if(list_contains(form_cuts, cut), cuts, [])}))
    FROM cuts_known
    LEFT JOIN morph__links USING (form)
    GROUP BY stem
),

stems AS MATERIALIZED (
    SELECT stem AS word, morph__cut(stem, CASE
        WHEN stem[1] = word[1] THEN list_filter(cuts, lambda cut: starts_with(stem, left(word, cut)))
        ELSE list_transform(list_filter(cuts, lambda cut: ends_with(stem, word[cut + 1:])), lambda cut: cut + length(stem) - length(word))
    END) AS morphs
    FROM groups
),

-- Only a group with a shorter form can be an ancestor, so no group descends from itself.
parents AS MATERIALIZED (
    SELECT own.word, arg_max(ancestor, place) AS parent, arg_max_null(known.stem, place) AS parent_stem
    FROM (SELECT word, unnest(ancestors) AS ancestor, generate_subscripts(ancestors, 1) AS place FROM morph__ancestors('stems')) AS own
    JOIN groups AS ours ON ours.stem = own.word
    LEFT JOIN cuts_known AS known ON known.word = ancestor
    LEFT JOIN groups AS theirs ON theirs.stem = known.stem
    WHERE coalesce(theirs.shortest < ours.shortest, length(ancestor) < ours.shortest[1])
    GROUP BY own.word
),

chains AS (
    SELECT word AS stem, list_filter([parent, word], lambda form: form IS NOT NULL) AS chain
    FROM stems
    LEFT JOIN parents USING (word)
    WHERE parent_stem IS NULL
    UNION ALL
    SELECT word, morph__chain_to(morph__chain_to(chain, parent), word) FROM chains JOIN parents ON parent_stem = stem
)

FROM chains;
