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
    SELECT word, chain FROM morph__known UNION ALL FROM morph__stem_chains
),

stemmed AS (
    SELECT unseen.word, stem, chain AS stem_chain FROM morph__unseen_stems(source) AS unseen LEFT JOIN held ON held.word = stem
),

-- Both the words and the stems that have no chain yet must be cut. A string that is both is cut once, as a word.
wanted AS (
    SELECT word, any_value(stem ORDER BY is_asked DESC) AS stem
    FROM (SELECT word, stem, true AS is_asked FROM stemmed UNION ALL SELECT stem, stem, false FROM stemmed WHERE stem_chain IS NULL)
    GROUP BY word
),

by_chains AS (
    FROM morph__cuts_by_chains('wanted')
),

evidence AS (
    FROM morph__cut_evidence('by_chains')
),

cut AS MATERIALIZED (
    SELECT word, morph__cut(word, cuts) AS morphs, confidence FROM morph__made_cuts('by_chains', 'evidence')
),

new_stems AS (
    FROM cut WHERE word IN (SELECT stem FROM stemmed WHERE stem_chain IS NULL)
),

-- A new stem continues the chain of its nearest ancestor.
new_chains AS (
    SELECT found.word AS stem, coalesce(chain, ancestors) AS new_chain
    FROM morph__ancestors('new_stems') AS found
    LEFT JOIN morph__known AS known ON known.word = ancestors[-1]
)

SELECT word, morphs, morph__chain_to(coalesce(stem_chain, list_append(new_chain, stem)), word) AS chain, confidence
FROM stemmed
JOIN cut USING (word)
LEFT JOIN new_chains USING (stem);
