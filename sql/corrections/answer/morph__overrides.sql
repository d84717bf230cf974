-- The analyses that override the learnt ones: those of corrected words and their forms, of annotated words, and of the
-- other known words that are built on a corrected form, or that an answer gave another root.
-- Row: a word.
--   word: the normalised word
--   morphs: its morphs, or NULL to keep the learnt ones
--   chain: its chain, or NULL to keep the learnt one
--   is_given: whether the user gave the morphs for this very word
CREATE TABLE morph__overrides AS
WITH learnt AS MATERIALIZED (
    SELECT word, morphs, chain FROM morph__known UNION ALL SELECT word, morphs, chain FROM morph__rare_words
),

others AS (
    SELECT *, false AS is_unseen FROM learnt ANTI JOIN morph__corrected_forms USING (word)
),

corrected AS MATERIALIZED (
    SELECT word, morphs, chain FROM morph__corrected_forms UNION ALL FROM morph__rebased('others')
),

followed AS (
    FROM corrected UNION ALL SELECT word, NULL, chain FROM corrections_regrouped ANTI JOIN corrected USING (word)
),

given AS (
    SELECT word, morphs FROM corrections_given WHERE morphs IS NOT NULL
    UNION ALL
    SELECT word, morphs FROM chains_annotated WHERE word NOT IN (SELECT word FROM corrections_given WHERE morphs IS NOT NULL)
)

SELECT
    word,
    coalesce(given.morphs, nullif(followed.morphs, coalesce(learnt.morphs, corrections_forms.morphs))) AS morphs,
    followed.chain,
    given.word IS NOT NULL AS is_given
FROM followed
FULL JOIN given USING (word)
LEFT JOIN learnt USING (word)
LEFT JOIN corrections_forms USING (word)
ORDER BY word;
