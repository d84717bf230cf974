-- The words that were grouped. One with a clitic, or in a rarer spelling, goes wherever its host goes.
-- Row: a row of `morph__groups`.
--   host: the word of its group that it follows, or itself
--   spelling: the word without its clitics, if it differs from the host only in letters that the corpus takes for the same
CREATE TEMP TABLE lexicon_words AS
SELECT
    own.* EXCLUDE (bare), coalesce(relative.word, own.word) AS host,
    CASE WHEN usual IS NOT NULL AND morph__respelt(bare, letters, swaps) = morph__respelt(usual, letters, swaps) THEN bare END AS spelling
FROM (SELECT morph__groups.*, morph__host(word, clitic_side) AS bare FROM morph__groups, morph__clitic_side WHERE stem IS NOT NULL) AS own
CROSS JOIN morph__alphabet
LEFT JOIN morph__variants AS variant ON variant.word = bare
LEFT JOIN morph__groups AS relative ON relative.word = coalesce(usual, bare) AND relative.stem = own.stem;
