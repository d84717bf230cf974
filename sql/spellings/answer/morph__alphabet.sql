-- The letters in which words are grouped, and how the others are read. A letter gives way if the corpus uses it
-- interchangeably with another, or lacks it.
-- Row: the one answer.
--   letters: the language's own letters
--   swaps: what the letters that give way become, as `morph__swapped` reads it
-- Example: SELECT letters FROM morph__alphabet
CREATE TABLE morph__alphabet AS
WITH RECURSIVE own AS MATERIALIZED (
    FROM spellings_letters WHERE NOT is_stray
),

-- All the letters and marks that have a bare form lie before the symbols, which begin at U+2010.
lacking AS (
    SELECT letter, morph__bare(letter) AS bare
    FROM (SELECT chr(code::INTEGER) AS letter FROM range(128, 8208) AS codes(code))
    ANTI JOIN own USING (letter)
    ANTI JOIN spellings_swaps USING (letter)
    WHERE letter = lower(letter) AND regexp_matches(letter, '[\pL\pM\x{200C}\x{200D}]')
),

-- Older character sets had a cedilla for the comma below, and a caron is often typed for a breve.
look_alikes AS (
    SELECT unnest(string_split('şșţțǎăǧğ', '')) AS letter, unnest(string_split('șşțţăǎğǧ', '')) AS read_as
),

steps AS MATERIALIZED (
    SELECT letter, read_as FROM spellings_swaps
    UNION ALL
    SELECT letter, read_as FROM lacking JOIN look_alikes USING (letter) WHERE read_as IN (SELECT letter FROM own)
    UNION ALL
    -- Any other is read as the commonest letter with its bare form, as ك is as ک in Persian, and a mark is dropped.
    SELECT lacking.letter, CASE WHEN bare = '' THEN '' ELSE first(own.letter ORDER BY own.words DESC, own.letter) END AS chosen
    FROM lacking
    LEFT JOIN own USING (bare)
    -- A Latin one is mostly in a foreign name, which keeps it: Ångström.
    WHERE NOT regexp_matches(lacking.letter, '\p{Latin}')
    GROUP BY lacking.letter, bare
    HAVING chosen IS NOT NULL
),

-- One swap may lead to another, as ş to ș and then to s. It stops before it would turn in a circle.
followed AS (
    SELECT letter, read_as, [letter] AS path FROM steps
    UNION ALL
    SELECT followed.letter, steps.read_as, list_append(path, steps.letter)
    FROM followed
    JOIN steps ON steps.letter = followed.read_as
    WHERE NOT list_contains(path, steps.letter)
),

settled AS (
    FROM followed WHERE read_as NOT IN (SELECT letter FROM steps)
)

SELECT
    (SELECT coalesce(string_agg(letter, '' ORDER BY words DESC, letter), '') FROM own ANTI JOIN settled USING (letter)) AS letters,
    (SELECT string_agg('|' || letter || read_as, '' ORDER BY letter) FROM settled) AS swaps;
