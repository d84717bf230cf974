-- The stem of every word that was grouped. An unseen word looks for its relatives here.
-- Every stem has a row of its own, so a stem's stem is itself. Teaching changes this table (see `morph__untaught_stems`).
-- Row: a word in any of its spellings, a word with a clitic, or a group's key.
--   word: the normalised word
--   stem: its stem
CREATE TABLE morph__known_stems AS
WITH grouped AS MATERIALIZED (
    SELECT word, stem FROM lexemes_grouped JOIN lexemes_stems USING (head)
),

spelt AS MATERIALIZED (
    FROM grouped
    UNION ALL
    SELECT spellings.word, stem FROM spellings_standards AS spellings JOIN grouped ON grouped.word = standard WHERE spellings.word <> standard
),

-- A word may come from several sources, and the lowest `precedence` wins.
sources AS (
    SELECT word, stem, 0 AS precedence FROM spelt
    UNION ALL
    SELECT hosts.word, stem, 1 FROM clitics_hosts AS hosts JOIN spelt ON spelt.word = host WHERE host <> hosts.word
    UNION ALL
    -- A group's key is the string that its forms would be rewritten to if they were unseen (see `lexemes_keys`).
    SELECT key, first(stem ORDER BY stem <> key, word_id), 2 FROM lexemes_stems WHERE key IS NOT NULL GROUP BY key
)

SELECT word, arg_min(stem, precedence) AS stem FROM sources GROUP BY word ORDER BY stem, word;
