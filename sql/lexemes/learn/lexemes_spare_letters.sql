-- How many letters an unseen word may lose, whatever they are, to reach a known word. A language that has prefixes and
-- stacks its affixes has more of them than a corpus shows, as Amharic news lacks those of the second person. In other
-- languages such letters too often make another word, and the table is empty.
-- Row: a rewrite at the end where the language changes most. The columns are those of `morph__rewrites`.
CREATE TEMP TABLE lexemes_spare_letters AS
WITH forms AS MATERIALIZED (
    SELECT morph__letters(word, syllables) AS form, is_prefixing, head, members FROM lexemes_grouped, morph__direction
    WHERE prefix_share > 1 / 3
),

-- The longest inflecting word that each word is built on.
nearest AS (
    SELECT min(taken) AS taken, arg_min(base.head = own.head, taken) AS is_inflection
    FROM (SELECT *, morph__rewrite_end(form, is_prefixing, taken, '') AS rest FROM forms, range(1, 4) AS sizes (taken) WHERE length(form) - taken >= 4) AS own
    JOIN forms AS base ON base.form = rest AND base.members >= 3
    GROUP BY own.form
)

SELECT is_prefixing AS at_start, '' AS edge, taken, '' AS put
FROM morph__direction, range(1, 4) AS sizes (taken)
-- Affixes are stacked if most of the words that are three letters longer than such a word are forms of it. A few
-- such words show nothing, so 100 are added that are not.
WHERE (SELECT count(*) FILTER (is_inflection) / (count(*) + 100) FROM nearest WHERE nearest.taken = 3) > 0.5;
