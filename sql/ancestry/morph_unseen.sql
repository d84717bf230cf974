-- The analysis of normalised words that are not training words. `source` names a relation of distinct `word`s.
-- The chain is that of the word's stem. A stem that the model lacks is analysed too, so all its forms get one root.
-- Row: a word.
--   word: the word
--   morphs: its morphs
--   chain: its root, the known words in between, its stem, and itself
--   confidence: how far to trust the cuts
-- Example: WITH asked AS (SELECT 'refinancings' AS word) FROM morph_unseen('asked')
CREATE MACRO morph_unseen(source) AS TABLE
WITH held AS NOT MATERIALIZED (
    SELECT word, chain, true AS is_stem FROM morph_known
    UNION ALL
    SELECT word, chain, is_stem FROM morph_bound_chains
),

stemmed AS (
    SELECT unseen.word, stem, chain AS stem_chain FROM morph_unseen_stems(source) AS unseen LEFT JOIN held ON held.word = stem
),

mirrored AS MATERIALIZED (
    SELECT morph_mirror(word, is_prefixing) AS word, morph_mirror(any_value(stem ORDER BY is_asked DESC), is_prefixing) AS stem
    FROM (SELECT word, stem, true AS is_asked FROM stemmed UNION ALL SELECT stem, stem, false FROM stemmed WHERE stem_chain IS NULL) AS wanted, morph_direction
    GROUP BY wanted.word, is_prefixing
),

by_chains AS (
    FROM morph_chain_odds('mirrored') JOIN mirrored USING (word)
),

evidence AS (
    FROM morph_cut_evidence('by_chains')
),

weighed AS (
    SELECT
        morph_mirror(word, is_prefixing) AS word,
        morph_mirror(head, is_prefixing) AS head,
        morph_mirror_list(coalesce(odds, []), is_prefixing) AS odds
    FROM by_chains
    LEFT JOIN morph_cut_odds('evidence') USING (word)
    CROSS JOIN morph_direction
),

cut AS MATERIALIZED (
    SELECT word, head, morph_cut(word, cuts) AS morphs, morph_cut_confidence(odds, cuts) AS confidence
    FROM (SELECT *, morph_likely_cuts(word, odds, $cut_threshold) AS cuts FROM weighed)
),

new_stems AS (
    SELECT cut.word AS stem, CASE
        WHEN len(morphs) = 1 THEN [cut.word]
        -- With no known form in it, its root is its longest morph.
        WHEN held.word IS NULL THEN [list_reduce(morphs, lambda best, morph: CASE WHEN length(morph) > length(best) THEN morph ELSE best END), cut.word]
        WHEN is_stem OR len(chain) = 1 THEN list_append(chain, cut.word)
        ELSE list_append(chain[:-2], cut.word)
    END AS new_chain
    FROM cut
    LEFT JOIN held ON held.word = head
)

SELECT word, morphs, morph_chain_to(coalesce(stem_chain, new_chain), word) AS chain, confidence
FROM stemmed
JOIN cut USING (word)
LEFT JOIN new_stems USING (stem);
