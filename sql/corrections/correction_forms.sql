-- The corrected words and their known forms, with what was given and what was learnt about each.
-- Row: a word.
--   word, stem, learnt_stem, base: as in `morph_corrected_stems`
--   given: the morphs from its correction, or else from its annotation
--   is_corrected: whether its correction gives morphs
--   morphs: its learnt morphs
--   chain: its learnt chain
CREATE TEMP TABLE correction_forms AS
WITH looked_up AS MATERIALIZED (
    SELECT stems.*, morphs, chain
    FROM morph_corrected_stems AS stems
    LEFT JOIN (FROM morph_known UNION ALL FROM morph_rare_words) USING (word)
),

missing AS MATERIALIZED (
    SELECT word FROM looked_up WHERE morphs IS NULL AND len(morph_pieces(word)) = 1 AND morph_is_word(word)
)

SELECT
    word, looked_up.stem, learnt_stem, base,
    coalesce(corrected.morphs, annotated.morphs) AS given,
    corrected.morphs IS NOT NULL AS is_corrected,
    coalesce(looked_up.morphs, unseen.morphs, morph_pieces(word)) AS morphs,
    coalesce(looked_up.chain, unseen.chain, [word]) AS chain
FROM looked_up
LEFT JOIN morph_unseen('missing') AS unseen USING (word)
LEFT JOIN correction_given AS corrected USING (word)
LEFT JOIN morph_annotated AS annotated USING (word);
