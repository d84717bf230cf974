-- A word's base form, to show to people. Where the model is unsure, it is the word itself.
-- Example: SELECT morph_lemma('policies')
-- Public.
CREATE MACRO morph_lemma(w) AS (
    WITH morph__asked AS MATERIALIZED (SELECT morph_normalise(morph__typed) AS word FROM (SELECT w AS morph__typed))
    SELECT CASE
        WHEN piece IS NULL THEN stemming.word
        -- An unseen word in other letters than the corpus uses, such as naïve, keeps them if it is a lemma itself.
        WHEN NOT is_held AND morph__respelt(piece, letters, swaps) = coalesce(shown.lemma, piece_stem) THEN concat(before, piece, after)
        WHEN shown.lemma IS NOT NULL OR is_held OR relative IS NOT NULL THEN concat(before, coalesce(own.lemma, shown.lemma, piece_stem), after)
        -- Rewrites that were taught lead to lemmas. Learnt ones lead to stems such as vap, which may not be words, so
        -- then the word itself is shown, without its clitics.
        WHEN EXISTS (FROM morph__untaught_rewrites) THEN stemming.stem
        ELSE concat(before, morph__host(piece, clitic_side), after)
    END
    FROM morph__stemming('morph__asked') AS stemming
    CROSS JOIN morph__clitic_side
    CROSS JOIN morph__alphabet
    LEFT JOIN morph__own_lemmas AS own ON own.word = piece
    LEFT JOIN morph__lemmas AS shown ON shown.stem = piece_stem
);
