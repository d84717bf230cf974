-- The corrected words and their known forms, with what was given and what was learnt about each.
-- Row: a word.
--   word, stem, learnt_stem, base: as in `morph__corrected_stems`
--   given: the morphs from its correction, or else from its annotation
--   is_corrected: whether its correction gives morphs
--   morphs: its learnt morphs
--   chain: its learnt chain
CREATE TEMP TABLE corrections_forms AS
WITH looked_up AS MATERIALIZED (
    SELECT stems.*, morphs, chain
    FROM morph__corrected_stems AS stems
    LEFT JOIN (FROM morph__known UNION ALL FROM morph__rare_words) USING (word)
),

missing AS MATERIALIZED (
    SELECT word FROM looked_up WHERE morphs IS NULL AND len(morph__pieces(word)) = 1 AND morph__is_word(word)
)

SELECT
    word, looked_up.stem, learnt_stem, base,
    coalesce(corrected.morphs, annotated.morphs) AS given,
    corrected.morphs IS NOT NULL AS is_corrected,
    coalesce(looked_up.morphs, unseen.morphs, morph__pieces(word)) AS morphs,
    coalesce(looked_up.chain, unseen.chain, [word]) AS chain
FROM looked_up
LEFT JOIN morph__unseen('missing') AS unseen USING (word)
LEFT JOIN corrections_given AS corrected USING (word)
LEFT JOIN chains_annotated AS annotated USING (word);
