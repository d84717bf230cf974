-- The known words under their bare form (see `morph__bare`), so that école is found when it is typed as ecole.
-- Row: a known word that is not its own bare form.
--   bare: its bare form
--   word: the word
--   stem: its stem
--   precedence: 1 for the commonest word with this bare form
CREATE TABLE morph__accented_stems AS
SELECT bare, word, stem, row_number() OVER (PARTITION BY bare ORDER BY uses DESC NULLS LAST, word)::INTEGER AS precedence
FROM (SELECT word, stem, morph__bare(word) AS bare FROM morph__lexicon)
LEFT JOIN (SELECT morph__host(word, clitic_side) AS word, sum(count) AS uses FROM morph__groups, morph__clitic_side GROUP BY ALL) USING (word)
WHERE bare <> word
ORDER BY bare, precedence;
