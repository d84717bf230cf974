-- The analyses that override the learnt ones: those of corrected words and their forms, of annotated words, and of the
-- other known words that are built on a corrected form, or that an answer gave another root.
-- Row: a word.
--   word: the normalised word
--   morphs: its morphs, or NULL to keep the learnt ones
--   chain: its chain, or NULL to keep the learnt one
--   is_given: whether the user gave the morphs for this very word
CREATE TABLE morph__overrides AS
WITH others AS (
    FROM corrections_learnt ANTI JOIN morph__corrected_forms USING (word) WHERE morphs IS NOT NULL
),

corrected AS MATERIALIZED (
    SELECT word, CASE WHEN is_recut THEN morphs END AS morphs, chain FROM morph__corrected_forms UNION ALL FROM morph__rebased('others')
),

-- The forms of one word have one root, so once went is taught the lemma go, its chain is that of go and then itself.
regrouped AS (
    SELECT own.word, NULL, list_append(coalesce(base.chain, [stem]), own.word)
    FROM (FROM morph__stems ANTI JOIN corrected USING (word) WHERE word <> stem AND EXISTS (FROM morph__given_lemmas)) AS own
    LEFT JOIN corrections_learnt AS learnt ON learnt.word = own.word
    LEFT JOIN corrections_learnt AS base ON base.word = stem
    WHERE base.chain[1] IS DISTINCT FROM coalesce(learnt.chain[1], '')
        -- A lemma that is only guessed is no root, and a chain holds no form twice.
        AND (base.word IS NOT NULL OR stem IN (SELECT lemma FROM morph__given_lemmas))
        AND NOT coalesce(list_contains(base.chain, own.word), false)
)

SELECT word, coalesce(given.morphs, followed.morphs) AS morphs, chain, given.word IS NOT NULL AS is_given
FROM (FROM corrected UNION ALL FROM regrouped) AS followed
FULL JOIN corrections_given AS given USING (word)
ORDER BY word;
