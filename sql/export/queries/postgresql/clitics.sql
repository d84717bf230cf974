-- A pattern for PostgreSQL that finds the clitics in a text, so that a name outside `forms` loses them too.
-- A clitic is a part before or after an apostrophe, here spelt ʼ, whose removal does not change the stems of the known
-- words: walkerʼs has the stem of walker. The rest of the word is its `host`.
-- The one row has the pattern. Its first group matches the exceptions: the known words whose stem would change.
WITH parted AS (
    SELECT word, stem, string_split(word, 'ʼ') AS parts
    FROM forms
    WHERE contains(word, 'ʼ') AND regexp_full_match(word, '[\pL\pM]+')
),

readings AS (
    SELECT word, stem, true AS at_start, parts[1] AS clitic, array_to_string(parts[2:], 'ʼ') AS host FROM parted
    UNION ALL
    SELECT word, stem, false, parts[-1], array_to_string(parts[:-2], 'ʼ') FROM parted
),

judged AS MATERIALIZED (
    SELECT readings.word, at_start, clitic, readings.stem = coalesce(alone.stem, host) AS is_harmless
    FROM readings
    LEFT JOIN forms AS alone ON alone.word = host
    WHERE clitic <> ''
),

clitics AS MATERIALIZED (
    SELECT at_start, clitic
    FROM judged
    GROUP BY ALL
    HAVING count(*) FILTER (is_harmless) >= greatest($fewest_hosts, $least_share * count(*))
),

kept AS (SELECT DISTINCT word FROM judged SEMI JOIN clitics USING (at_start, clitic) WHERE NOT is_harmless)

-- The first group is written even if there are no exceptions, since setup.sql refers to it as \1.
SELECT concat_ws(
    '|',
    (SELECT '\m(' || coalesce(string_agg(word, '|' ORDER BY word), '') || ')\M' FROM kept),
    (SELECT '\m(?:' || string_agg(clitic, '|' ORDER BY clitic) || ')ʼ' FROM clitics WHERE at_start),
    (SELECT 'ʼ(?:' || string_agg(clitic, '|' ORDER BY clitic) || ')\M' FROM clitics WHERE NOT at_start)
) AS pattern;
