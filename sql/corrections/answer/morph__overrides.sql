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

-- The forms of one word have one root. So once went is taught the lemma go, its chain is that of go and then itself.
regrouped AS (
    SELECT moved.word, morph__distinct(list_append(coalesce(base.chain, [stems.stem]), moved.word)) AS chain
    FROM morph__untaught_stems AS moved
    JOIN (FROM morph__known_stems UNION ALL FROM morph__rare_stems) AS stems USING (word)
    LEFT JOIN learnt AS own ON own.word = moved.word
    LEFT JOIN learnt AS base ON base.word = stems.stem
    WHERE moved.word <> stems.stem AND base.chain[1] IS DISTINCT FROM coalesce(own.chain[1], '')
        AND (base.word IS NOT NULL OR stems.stem IN (SELECT lemma FROM morph__given_lemmas))
        AND NOT coalesce(list_contains(base.chain, moved.word), false)
),

followed AS (
    FROM corrected UNION ALL SELECT word, NULL, chain FROM regrouped ANTI JOIN corrected USING (word)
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
