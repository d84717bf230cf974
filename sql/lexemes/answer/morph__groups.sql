-- What the corpus alone shows about each word. No answer changes it.
-- Row: a corpus word, a word that occurs only with clitics or in other spellings, or a group's key.
--   word: the normalised word
--   count: occurrences
--   cluster: the number of its cluster
--   stem: the stem of its group; NULL for a word past the `lexeme_words` most frequent
--   base: the member of the group that is likeliest to be its base form
--   is_own: whether the word is likelier to be a lemma itself
--   certainty: the probability in percent of the likelier of those two lemmas
CREATE TABLE morph__groups AS
WITH spelt AS MATERIALIZED (
    SELECT spellings.word, stem, is_own, certainty
    FROM (SELECT word, standard FROM spellings_standards UNION SELECT word, word FROM lexemes_grouped) AS spellings
    JOIN lexemes_grouped AS grouped ON grouped.word = standard
    JOIN lexemes_stems USING (head)
),

-- A word may come from several sources, and the lowest `precedence` wins.
sources AS (
    SELECT *, 0 AS precedence FROM spelt
    UNION ALL
    SELECT hosts.word, stem, is_own, certainty, 1 FROM clitics_hosts AS hosts JOIN spelt ON spelt.word = host WHERE host <> hosts.word
    UNION ALL
    -- A group's key is the string that its forms would be rewritten to if they were unseen (see `lexemes_keys`).
    SELECT key, first(stem ORDER BY stem <> key, word_id), false, NULL, 2 FROM lexemes_stems WHERE key IS NOT NULL GROUP BY key
)

SELECT word, coalesce(count, 0) AS count, cluster, stem, base, is_own, certainty
FROM (FROM sources QUALIFY row_number() OVER (PARTITION BY word ORDER BY precedence, stem) = 1)
JOIN (SELECT stem, arg_min(lemma, word_id) AS base FROM lexemes_stems GROUP BY stem) USING (stem)
FULL JOIN (SELECT word, count FROM vocabulary) USING (word)
LEFT JOIN (SELECT word, cluster FROM clusters_word_classes) USING (word)
ORDER BY stem, word;
