-- The analysis of one normalised word that is not a known form.
-- Row: the one result.
--   morphs: its morphs
--   stem: its stem
--   chain: its root, the known words in between, and itself
--   confidence: how far to trust the cuts
-- Example: FROM morph_unseen('refinancings')
CREATE MACRO morph_unseen(w) AS TABLE
WITH asked AS (
    SELECT w AS word
),

weighed AS (
    SELECT
        asked.word, found.head, found.root,
        coalesce((SELECT list(probability ORDER BY position) FROM morph_cut_odds(asked.word, found.chain_odds)), []) AS odds
    FROM asked, morph_chain_odds(asked.word) AS found
),

cut AS (
    SELECT weighed.*, step.base, morph_likely_cuts(weighed.word, weighed.odds, $cut_threshold) AS cuts
    FROM weighed, morph_uninflect(weighed.word, weighed.odds) AS step
)

SELECT
    morph_cut(cut.word, cut.cuts) AS morphs,
    coalesce(base.stem, cut.base) AS stem,
    list_append(
        list_filter(
            coalesce(if(parent.is_word OR len(head.chain) = 1, head.chain, head.chain[:-2]), [cut.root]),
            lambda form: form <> cut.word
        ),
        cut.word
    ) AS chain,
    morph_cut_confidence(cut.odds, cut.cuts) AS confidence
FROM cut
LEFT JOIN morph_known AS base ON base.word = cut.base
LEFT JOIN morph_known AS head ON head.word = cut.head
LEFT JOIN morph_parents AS parent ON parent.form = cut.head;
