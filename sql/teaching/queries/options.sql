-- The lemmas to offer for each `word` of `asked`: the model's `guess`, and as `options` the word itself and what its likeliest
-- rewrites make of it.
WITH rewritten AS (
    SELECT word, morph__signs(morph__rewrite_end(spelt, at_start, taken, put), syllables) AS lemma, max(percent) AS percent
    FROM (SELECT word, syllables, morph__letters(word, syllables) AS spelt, unnest(morph__edges(spelt), recursive := true) FROM asked, morph__syllables)
    JOIN morph__rewrites USING (at_start, edge)
    WHERE taken <= length(edge) AND percent >= 5
    GROUP BY ALL
),

likely AS (
    SELECT word, list(lemma ORDER BY percent DESC, lemma)[:3] AS lemmas FROM rewritten WHERE lemma <> word AND lemma IN (SELECT word FROM morph__lexicon) GROUP BY word
)

SELECT word, morph_headword(word) AS guess, list_prepend(coalesce(written, word), coalesce(lemmas, [])) AS options
FROM asked LEFT JOIN likely USING (word) LEFT JOIN morph__capitals USING (word);
