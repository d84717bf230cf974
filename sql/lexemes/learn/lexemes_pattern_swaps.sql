-- The changes of several vowels at once that relate the most pairs, as in Maltese kiteb and ktieb. Such forms share only
-- their consonants.
-- Row: a swap.
--   marked_letters: the vowels that change, with a dot for each of the one or two consonants between them
--   plain_letters: the same in the other word
CREATE TEMP TABLE lexemes_pattern_swaps AS
WITH slots AS MATERIALIZED (
    SELECT skeleton, pattern, string_split(pattern, '·') AS vowels
    FROM lexemes_skeletons
    -- Words of a crowded skeleton share it by chance, and would take quadratic time.
    QUALIFY count(*) OVER (PARTITION BY skeleton, vowels[1], vowels[-1]) BETWEEN 2 AND 8
),

pairs AS (
    SELECT
        skeleton, one.vowels AS ours, other.vowels AS theirs,
        list_filter(range(1, len(ours)), lambda slot: ours[slot] <> theirs[slot]) AS changed
    FROM slots AS one
    JOIN slots AS other USING (skeleton)
    WHERE one.vowels[1] = other.vowels[1] AND one.vowels[-1] = other.vowels[-1]
)

SELECT
    array_to_string(ours[changed[1]:changed[-1]], '·') AS marked_letters,
    array_to_string(theirs[changed[1]:changed[-1]], '·') AS plain_letters
FROM pairs
WHERE changed[-1] - changed[1] IN (1, 2) AND (length(marked_letters), marked_letters) > (length(plain_letters), plain_letters)
GROUP BY marked_letters, plain_letters
-- A swap that always has the same consonants after it is really part of an affix.
HAVING count(DISTINCT skeleton[changed[1]:]) >= 10
ORDER BY count(DISTINCT skeleton[changed[1]:]) DESC, marked_letters, plain_letters
LIMIT 20;
