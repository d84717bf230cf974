-- The stem of every word that was grouped. An unseen word looks for its relatives here.
-- Every stem has a row of its own, so a stem's stem is itself.
-- Row: a word, a word with a clitic, or a group's key.
--   word: the normalised word
--   stem: its stem
CREATE TABLE morph_known_stems AS
WITH grouped AS MATERIALIZED (
    SELECT word, stem FROM lexeme_grouped JOIN lexeme_stems USING (head)
),

sources AS (
    SELECT word, stem, 0 AS precedence FROM grouped
    UNION ALL
    -- A given word that was not grouped, such as well-known, still follows its lemma.
    SELECT given.word, coalesce(stem, lemma), 1 FROM lexeme_given AS given LEFT JOIN grouped ON grouped.word = lemma
    UNION ALL
    SELECT hosts.word, stem, 2 FROM lexeme_hosts AS hosts JOIN grouped ON grouped.word = host WHERE host <> hosts.word
    UNION ALL
    SELECT key, first(stem ORDER BY stem <> key, word_id), 3 FROM lexeme_stems WHERE key IS NOT NULL GROUP BY key
)

SELECT word, arg_min(stem, precedence) AS stem FROM sources GROUP BY word ORDER BY stem, word;
