-- The strings that the words in the group of a corrected word may be forms of, by one rewrite.
-- Row: a word, and what it becomes without its clitics: cities and city.
--   percent: the percentage of the words with that beginning or ending that are rewritten so
CREATE TEMP TABLE lexicon_rewritten AS
SELECT word, morph__signs(morph__rewrite_end(host, at_start, taken, put), syllables) AS form, max(percent) AS percent
FROM (
    SELECT word, syllables, morph__letters(morph__host(word, clitic_side), syllables) AS host, unnest(morph__edges(host), recursive := true)
    FROM lexicon_stems, morph__clitic_side, morph__syllables
    WHERE stem IN (SELECT was FROM lexicon_corrected)
)
JOIN morph__rewrites USING (at_start, edge)
-- Rarer rewrites relate words by chance, and so do those that take any letters.
WHERE percent >= 10 AND taken <= length(edge)
GROUP BY ALL;
