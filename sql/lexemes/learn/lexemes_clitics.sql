-- The short words that an apostrophe ties to others, such as French l' and English 's.
-- A clitic leans on many different words, which also occur without it. Ukrainian п' in п'ять does not,
-- and neither does 't in doesn't.
-- Row: a clitic.
--   clitic: its letters, with the apostrophe
--   kind: prefix or suffix
--   words: how many distinct words have it
-- Example: FROM lexemes_clitics ORDER BY words DESC
CREATE TABLE lexemes_clitics AS
WITH joined AS MATERIALIZED (
    SELECT word, count, string_split(word, '''') AS parts FROM vocabulary WHERE contains(word, '''')
),

readings AS (
    SELECT word, count, 'prefix' AS kind, parts[1] || '''' AS clitic, array_to_string(parts[2:], '''') AS host FROM joined
    UNION ALL
    SELECT word, count, 'suffix', '''' || parts[-1], array_to_string(parts[:-2], '''') FROM joined
),

-- l'homme is l' with homme, since more words begin with l' than end in 'homme.
likelier AS (
    FROM (SELECT *, count(*) OVER (PARTITION BY kind, clitic) AS words FROM readings)
    QUALIFY row_number() OVER (PARTITION BY word ORDER BY words DESC, length(clitic), kind) = 1
),

leaning AS (
    SELECT clitic, kind, count(*)::INTEGER AS words
    FROM likelier
    LEFT JOIN vocabulary AS alone ON alone.word = host
    GROUP BY clitic, kind
    HAVING count(alone.word) >= 3
        -- A host accounts for up to five times its own count, so the rare don does not account for don't.
        AND sum(least(likelier.count, 5 * coalesce(alone.count, 0))) >= 0.3 * sum(likelier.count)
)

FROM leaning
-- The few French phrases in an English text do not make l' an English clitic.
QUALIFY sum(words) OVER (PARTITION BY kind) >= 0.2 * sum(words) OVER ()
    -- Where clitics explain few of the apostrophes, the apostrophe is a letter.
    AND sum(words) OVER () >= 0.4 * (SELECT count(*) FROM joined)
ORDER BY words DESC, clitic;
