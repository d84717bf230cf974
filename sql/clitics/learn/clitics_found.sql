-- The short words that an apostrophe ties to others, such as French l' and English 's. A clitic is tied to many
-- different hosts, which also occur without it. That rules out Ukrainian п' in п'ять, and 't in doesn't.
-- Row: a clitic.
--   clitic: its letters, with the apostrophe
--   kind: prefix or suffix
--   words: how many distinct words have it
-- Example: FROM clitics_found ORDER BY words DESC
CREATE TABLE clitics_found AS
WITH joined AS MATERIALIZED (
    SELECT word, count, string_split(word, '''') AS parts FROM vocabulary
    WHERE contains(word, '''') AND NOT contains($word_characters, '''')
),

readings AS (
    SELECT word, count, 'prefix' AS kind, parts[1] || '''' AS clitic, array_to_string(parts[2:], '''') AS host FROM joined
    UNION ALL
    SELECT word, count, 'suffix', '''' || parts[-1], array_to_string(parts[:-2], '''') FROM joined
),

-- Either side of an apostrophe could be the clitic, and the side that more words have is taken. l'homme is l' with
-- homme, since more words begin with l' than end in 'homme.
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
        -- Enough of the clitic's occurrences must be with hosts that occur alone. Each host accounts for at most five
        -- times its own count, so the rare word don cannot account for all of don't.
        AND sum(least(likelier.count, 5 * coalesce(alone.count, 0))) >= 0.3 * sum(likelier.count)
)

FROM leaning
-- A side of the word needs a fifth of all the words with clitics, so that the few French phrases in an English text do
-- not make l' an English clitic.
QUALIFY sum(words) OVER (PARTITION BY kind) >= 0.2 * sum(words) OVER ()
    -- Where clitics explain few of the apostrophes, the apostrophe is a letter.
    AND sum(words) OVER () >= 0.4 * (SELECT count(*) FROM joined)
ORDER BY words DESC, clitic;
