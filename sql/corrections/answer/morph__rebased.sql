-- The analyses of words that are built on a corrected form. Once forest is corrected to one morph, the chain of
-- forester starts from it.
-- `source` names a relation of distinct `word`s with their learnt `morphs` and `chain`.
-- Row: a word that is built so.
--   word: the word
--   morphs: its morphs
--   chain: the chain of that form, and the rest of its own
-- Example: WITH asked AS (SELECT 'vapes' AS word, ['vapes'] AS morphs, morphs AS chain) FROM morph__rebased('asked')
CREATE MACRO morph__rebased(source) AS TABLE
WITH candidates AS MATERIALIZED (
    SELECT word, morphs, chain FROM query_table(source) WHERE EXISTS (FROM morph__corrected_forms)
),

-- A word may be built on an earlier form of its chain, or on either side of one of its cuts.
parts AS (
    SELECT word, morphs, chain, unnest(flatten([chain[:-2], flatten(list_transform(
        morph__cuts_in(morphs), lambda cut: [left(word, cut), substr(word, cut + 1)]
    ))])) AS part
    FROM candidates
),

nearest AS (
    SELECT own.word, own.morphs, own.chain, arg_max(base, (length(part), part)) AS base
    FROM parts AS own
    JOIN morph__corrected_forms AS base ON base.word = part
    -- The part must hold the word's root, or a correction of the word un would change un|kind.
    WHERE (list_contains(own.chain, part) OR contains(part, own.chain[1]))
        AND NOT list_contains(base.chain, own.word)
    GROUP BY own.word, own.morphs, own.chain
)

SELECT
    word,
    CASE WHEN base['is_recut'] THEN morph__recut(word, morphs, base['word'], base['morphs']) ELSE morphs END AS morphs,
    morph__distinct(flatten([
        base['chain'],
        CASE
            WHEN list_contains(chain, base['word']) THEN chain[list_position(chain, base['word']) + 1:-2]
            ELSE list_filter(chain[:-2], lambda form: length(form) > length(base['word']))
        END,
        [word]
    ])) AS chain
FROM nearest;
