-- A word's base form, to show to people. Where the model is unsure, it is the word itself.
-- Example: SELECT morph_lemma('policies')
-- Public.
CREATE MACRO morph_lemma(w) AS (
    -- morphdb/using/lookup/answers.py repeats this macro in Python.
    WITH morph__asked AS MATERIALIZED (
        -- Unicode has this apostrophe for the languages in which it is a letter, so a word that is typed with it keeps it.
        SELECT morph_normalise(morph__typed) AS word, CASE WHEN contains(morph__typed::VARCHAR, 'ʼ') THEN 'ʼ' ELSE '''' END AS apostrophe
        FROM (SELECT w AS morph__typed)
    )
    SELECT replace(CASE WHEN piece IS NULL THEN stemming.word ELSE concat(before, CASE
        WHEN held_lemma IS NOT NULL THEN held_lemma
        -- An unseen word in other letters than the corpus uses, such as naïve, keeps them if it is a lemma itself.
        WHEN morph__respelt(piece, letters, swaps) = coalesce(known.lemma, piece_stem) THEN piece
        -- Rewrites that were taught lead to lemmas. Learnt ones lead to stems such as vap, which may not be words.
        ELSE coalesce(known.lemma, CASE WHEN morph__is_fluent() THEN piece_stem ELSE morph__host(piece, clitic_side) END)
    END, after) END, '''', apostrophe)
    FROM morph__stemming('morph__asked') AS stemming
    CROSS JOIN (SELECT apostrophe FROM morph__asked)
    CROSS JOIN morph__clitic_side
    CROSS JOIN morph__alphabet
    LEFT JOIN morph__lexicon AS known ON known.word = piece_stem
);
