-- The letters in which words are spelt before they are grouped, and what the other letters are replaced by.
-- A letter is replaced if the corpus uses it interchangeably with another, as Russian may ё and е, or lacks it.
-- Row: the one answer.
--   letters: the language's own letters
--   swaps: each replaced letter with what it becomes, in the format of `morph__swapped`
-- Example: SELECT letters FROM morph__alphabet
CREATE TABLE morph__alphabet AS
WITH RECURSIVE own AS MATERIALIZED (
    FROM spellings_letters WHERE NOT is_stray
),

-- The letters and marks that the corpus lacks. The search stops at U+2010 (8208), where the symbols begin, since all
-- those that have a bare form come before it.
lacking AS (
    SELECT letter, morph__bare(letter) AS bare
    FROM (SELECT chr(code::INTEGER) AS letter FROM range(128, 8208) AS codes (code))
    ANTI JOIN own USING (letter)
    ANTI JOIN spellings_swaps USING (letter)
    WHERE letter = lower(letter) AND regexp_matches(letter, '[\pL\pM\x{200C}\x{200D}]')
),

-- Older character sets had a cedilla (ş) in place of the comma below (ș), and a caron (ǎ) is often typed for a breve
-- (ă). So if the corpus has only one of such a pair, the other is read as that one.
look_alikes AS (
    SELECT unnest(string_split('şșţțǎăǧğ', '')) AS letter, unnest(string_split('șşțţăǎğǧ', '')) AS read_as
),

steps AS MATERIALIZED (
    SELECT letter, read_as FROM spellings_swaps
    UNION ALL
    SELECT letter, read_as FROM lacking JOIN look_alikes USING (letter) WHERE read_as IN (SELECT letter FROM own)
    UNION ALL
    -- Any other missing letter is read as the corpus's commonest letter with the same bare form, as Arabic ك is read as
    -- ک in Persian. A missing mark is dropped.
    SELECT lacking.letter, CASE WHEN bare = '' THEN '' ELSE first(own.letter ORDER BY own.words DESC, own.letter) END AS chosen
    FROM lacking
    LEFT JOIN own USING (bare)
    -- A missing Latin letter is left alone, since it is mostly in a foreign name such as Ångström.
    WHERE NOT regexp_matches(lacking.letter, '\p{Latin}')
    GROUP BY lacking.letter, bare
    HAVING chosen IS NOT NULL
),

-- One replacement may lead to another, as from ş to ș and then to s. `path` stops them from going in a circle.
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
