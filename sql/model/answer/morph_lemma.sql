-- The base form of a word's group: a real word to show to people. A word with no known relative is its own lemma.
-- Example: SELECT morph_lemma('policies')
-- Public.
CREATE MACRO morph_lemma(w) AS (
    WITH morph__asked AS MATERIALIZED (SELECT morph_normalise(morph__typed) AS word FROM (SELECT w AS morph__typed))
    SELECT CASE
        WHEN piece IS NULL THEN stemming.word
        WHEN shown.lemma IS NOT NULL OR is_held OR relative IS NOT NULL THEN concat(before, coalesce(shown.lemma, piece_stem), after)
        -- A guessed stem such as vap may not be a word, so the word itself is shown, without its clitics.
        ELSE concat(before, morph__host(piece, clitic_side), after)
    END
    FROM morph__stemming('morph__asked') AS stemming
    CROSS JOIN morph__clitic_side
    LEFT JOIN morph__lemmas AS shown ON shown.stem = piece_stem
);
