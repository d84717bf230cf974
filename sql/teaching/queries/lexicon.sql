-- What learning found out about each word that the model holds, before any answer changed it.
-- A word with a clitic, or in a rarer spelling, has a `host` in its group and goes wherever that goes. If the
-- two differ only in letters that the corpus takes for the same, the word also has its own `spelling`.
WITH untaught AS MATERIALIZED (
    FROM (SELECT word, stem, false AS is_rare FROM morph__known_stems UNION ALL SELECT word, stem, true FROM morph__rare_stems)
    ANTI JOIN morph__untaught_stems USING (word)
    UNION ALL
    SELECT word, stem, is_rare FROM morph__untaught_stems WHERE stem IS NOT NULL
),

hosted AS (
    SELECT
        own.*, coalesce(variant.usual, bare) AS host,
        CASE WHEN morph__respelt(bare, letters, swaps) = morph__respelt(variant.usual, letters, swaps) THEN bare END AS spelling
    FROM (SELECT untaught.*, morph__host(word, clitic_side) AS bare FROM untaught, morph__clitic_side) AS own
    LEFT JOIN morph__variants AS variant ON variant.word = bare
    CROSS JOIN morph__alphabet
)

SELECT
    own.word, own.stem, own.is_rare,
    coalesce(relative.word, own.word) AS host, spelling,
    coalesce(analysis.count, 0) AS count,
    coalesce(learnt.lemma, own.stem) AS learnt,
    cluster, partner, percent, pairs, chain[1] AS root, len(morphs) AS morphs
FROM hosted AS own
LEFT JOIN untaught AS relative ON relative.word = own.host AND relative.stem = own.stem
LEFT JOIN morph__learnt_lemmas AS learnt ON learnt.stem = own.stem
LEFT JOIN (FROM morph__known UNION ALL FROM morph__rare_words) AS analysis ON analysis.word = own.word
LEFT JOIN morph__word_clusters AS clustered ON clustered.word = own.word
LEFT JOIN morph__partners AS paired ON paired.word = own.word
ORDER BY own.word;
