-- The chains of the words that an answer gave another root. The forms of one word have one root, so once went is
-- taught the lemma go, its chain is that of go and then itself.
-- Row: a word.
--   word: the normalised word
--   chain: its chain
CREATE TEMP TABLE corrections_regrouped AS
WITH learnt AS MATERIALIZED (
    SELECT word, chain FROM morph__known UNION ALL SELECT word, chain FROM morph__rare_words
)

SELECT moved.word, list_append(coalesce(base.chain, [stems.stem]), moved.word) AS chain
FROM morph__untaught_stems AS moved
JOIN (FROM morph__known_stems UNION ALL FROM morph__rare_stems) AS stems USING (word)
LEFT JOIN learnt AS own ON own.word = moved.word
LEFT JOIN learnt AS base ON base.word = stems.stem
WHERE moved.word <> stems.stem AND base.chain[1] IS DISTINCT FROM coalesce(own.chain[1], '')
    -- A lemma that is only guessed is no root, and a chain holds no form twice.
    AND (base.word IS NOT NULL OR stems.stem IN (SELECT lemma FROM morph__given_lemmas))
    AND NOT coalesce(list_contains(base.chain, moved.word), false);
