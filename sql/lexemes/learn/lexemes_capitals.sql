-- How often each word is written with capitals, which shows names and abbreviations. Empty if the corpus has none.
-- Row: a word that is grouped.
--   word_id: the word
--   initial_capital: the share of its occurrences that have a capital
--   inner_capital: the share that have one after their first letter, as PhD and iOS do
CREATE TEMP TABLE lexemes_capitals AS
WITH written AS (
    SELECT chunk, count, unnest(tokens) AS word FROM counts_chunks WHERE chunk <> lower(chunk)
),

capitalised AS (
    SELECT id, sum(written.count) AS initial, sum(written.count * (NOT contains(chunk, host[2:]))::INTEGER) AS later
    FROM written
    JOIN clitics_hosts USING (word)
    WHERE NOT contains(chunk, host)
    GROUP BY id
)

SELECT
    word_id,
    (coalesce(sum(initial), 0) / any_value(count))::FLOAT AS initial_capital,
    (coalesce(sum(later), 0) / any_value(count))::FLOAT AS inner_capital
FROM lexemes_spellings
JOIN (SELECT word_id, count FROM lexemes_words) USING (word_id)
LEFT JOIN capitalised USING (id)
GROUP BY word_id
-- A list in small letters may still have a few stray capitals, which say nothing of its other words.
QUALIFY avg((initial_capital > 0)::INTEGER) OVER () > 0.01;
