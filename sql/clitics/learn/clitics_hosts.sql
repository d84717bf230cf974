-- Each corpus word without its clitics. Only these hosts are grouped, and l'option follows option.
-- Row: a corpus word.
--   id: its id in `tokens`
--   word: the word
--   count: occurrences
--   host: the word without its clitics
CREATE TEMP TABLE clitics_hosts AS
WITH RECURSIVE stripped AS (
    SELECT word, word AS host FROM vocabulary WHERE contains(word, '''')
    UNION ALL
    SELECT word, arg_max(
        CASE kind WHEN 'prefix' THEN substr(host, length(clitic) + 1) ELSE left(host, -length(clitic)) END,
        (words, clitic)
    )
    FROM stripped
    JOIN clitics_found ON CASE kind WHEN 'prefix' THEN starts_with(host, clitic) ELSE ends_with(host, clitic) END
    GROUP BY word
),

hosted AS (
    SELECT id, word, count, coalesce(host, word) AS host
    FROM vocabulary
    LEFT JOIN (SELECT word, arg_min(host, length(host)) AS host FROM stripped GROUP BY word) USING (word)
)

-- If a rare word still has an apostrophe, that is taken to mark a clitic too rare to have been learnt, which is taken
-- off too. A frequent word, such as aujourd'hui, stays whole.
SELECT
    id,
    word,
    count,
    CASE
        WHEN sum(count) OVER (PARTITION BY host) < 5 * min(count) OVER () THEN morph__host(host, clitic_side)
        ELSE host
    END AS host
FROM hosted, morph__clitic_side;
