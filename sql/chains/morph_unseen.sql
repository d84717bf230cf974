-- The analysis of normalised words that are not known forms. `source` names a relation of distinct `word`s.
-- Row: a word.
--   word: the word
--   morphs: its morphs
--   chain: its root, the known words in between, and itself
--   confidence: how far to trust the cuts
-- Example: WITH asked AS (SELECT 'refinancings' AS word) FROM morph_unseen('asked')
CREATE MACRO morph_unseen(source) AS TABLE
WITH mirrored AS MATERIALIZED (
    SELECT morph_mirror(word, is_prefixing) AS word FROM query_table(source), morph_direction
),

by_chains AS MATERIALIZED (
    FROM morph_chain_odds('mirrored')
),

weighed AS (
    SELECT
        morph_mirror(word, is_prefixing) AS word,
        morph_mirror(head, is_prefixing) AS head,
        morph_mirror_list(coalesce(odds, []), is_prefixing) AS odds
    FROM by_chains
    LEFT JOIN morph_cut_odds('by_chains') USING (word)
    CROSS JOIN morph_direction
),

cut AS (
    SELECT *, morph_cut(word, cuts) AS morphs
    FROM (SELECT *, morph_likely_cuts(word, odds, $cut_threshold) AS cuts FROM weighed)
)

SELECT
    cut.word,
    cut.morphs,
    CASE
        WHEN len(cuts) = 0 THEN [cut.word]
        -- With no known form in it, the word's root is its longest morph.
        WHEN head.word IS NULL THEN [list_filter(cut.morphs, lambda morph: length(morph) = list_max(list_transform(cut.morphs, lambda other: length(other))))[1], cut.word]
        WHEN head.count > 0 OR len(head.chain) = 1 THEN list_append(head.chain, cut.word)
        ELSE list_append(head.chain[:-2], cut.word)
    END AS chain,
    morph_cut_confidence(odds, cuts) AS confidence
FROM cut
LEFT JOIN morph_known AS head ON head.word = cut.head;
