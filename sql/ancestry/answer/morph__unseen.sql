-- The analysis of normalised words that are not training words. `source` names a relation of distinct `word`s.
-- A word's chain is that of its stem, followed by the word. If the model holds no chain for the stem, the stem is
-- analysed too, so that all its forms get one root.
-- Row: a word.
--   word: the word
--   morphs: its morphs
--   chain: its root, the known words in between, its stem, and itself
--   confidence: how far to trust the cuts
-- Example: WITH asked AS (SELECT 'refinancings' AS word) FROM morph__unseen('asked')
CREATE MACRO morph__unseen(source) AS TABLE
WITH held AS NOT MATERIALIZED (
    SELECT word, chain, true AS is_stem FROM morph__known
    UNION ALL
    SELECT word, chain, is_stem FROM morph__bound_chains
),

stemmed AS (
    SELECT unseen.word, stem, chain AS stem_chain FROM morph__unseen_stems(source) AS unseen LEFT JOIN held ON held.word = stem
),

-- Both the words and the stems that have no chain yet must be cut. A string that is both is cut once, as a word.
mirrored AS MATERIALIZED (
    SELECT morph__inward(word, is_prefixing, syllables) AS word, any_value(morph__inward(stem, is_prefixing, syllables) ORDER BY is_asked DESC) AS stem
    FROM (SELECT word, stem, true AS is_asked FROM stemmed UNION ALL SELECT stem, stem, false FROM stemmed WHERE stem_chain IS NULL) AS wanted, morph__direction
    GROUP BY wanted.word, is_prefixing, syllables
),

by_chains AS (
    FROM morph__cuts_by_chains('mirrored') JOIN mirrored USING (word)
),

evidence AS (
    FROM morph__cut_evidence('by_chains')
),

weighed AS (
    SELECT
        morph__outward(word, is_prefixing, syllables) AS word,
        morph__outward(head, is_prefixing, syllables) AS head,
        morph__mirror(by_chains.word, is_prefixing) AS letters,
        morph__mirror_list(coalesce(probabilities, []), is_prefixing) AS probabilities,
        syllables
    FROM by_chains
    LEFT JOIN morph__judged_cuts('evidence') USING (word)
    CROSS JOIN morph__direction
),

cut AS MATERIALIZED (
    SELECT word, head, morph__cut(word, morph__sign_cuts(cuts, morph__sign_ends(word, syllables))) AS morphs, morph__cut_confidence(probabilities, cuts) AS confidence
    FROM (SELECT *, morph__likely_cuts(letters, probabilities, $cut_threshold) AS cuts FROM weighed)
),

-- A new stem continues the chain of its `head`, which is the rightmost known form in it.
new_stems AS (
    SELECT cut.word AS stem, CASE
        WHEN len(morphs) = 1 THEN [cut.word]
        -- A stem with no known form in it takes its longest morph as its root.
        WHEN held.word IS NULL THEN [list_reduce(morphs, lambda best, morph: CASE WHEN length(morph) > length(best) THEN morph ELSE best END), cut.word]
        WHEN is_stem OR len(chain) = 1 THEN list_append(chain, cut.word)
        -- A head that is only a bound stem, and is not the root, is itself left out of the chain.
        ELSE list_append(chain[:-2], cut.word)
    END AS new_chain
    FROM cut
    LEFT JOIN held ON held.word = head
)

SELECT word, morphs, morph__chain_to(coalesce(stem_chain, new_chain), word) AS chain, confidence
FROM stemmed
JOIN cut USING (word)
LEFT JOIN new_stems USING (stem);
