-- The slips: spellings that are a commoner word with its accents left out, in a corpus that does not otherwise treat
-- those letters as interchangeable.
-- Row: such a spelling, and that word.
--   word: the barer spelling, such as ecole
--   other: the commoner one, such as école
CREATE TEMP TABLE spellings_slips AS
WITH barer AS MATERIALIZED (
    -- On a keyboard without İ, Turkish writers type I, which is normalised to ı. So ı may stand for i.
    FROM spellings_pairs WHERE count < other_count AND morph__is_barer(replace(word, morph_normalise('I'), 'i'), other, bare)
),

-- The commonest words with accents of their own show how often this corpus loses them.
witnesses AS (
    SELECT word, bare, count
    FROM spellings_words, morph__alphabet
    WHERE length(word) >= 4 AND word <> bare AND morph__respelt(word, letters, swaps) <> morph__respelt(bare, letters, swaps)
    ORDER BY rank
    LIMIT 100
),

usually AS (
    SELECT median(coalesce(plain.count, 0) / witnesses.count) AS lost
    FROM witnesses
    LEFT JOIN spellings_words AS plain ON plain.word = witnesses.bare
),

written AS (
    SELECT host AS word, chunk, written.count
    FROM (SELECT chunk, count, unnest(tokens) AS word FROM counts_chunks) AS written
    JOIN (FROM clitics_hosts WHERE host IN (SELECT unnest([word, other]) FROM barer)) USING (word)
),

-- How often each word is written in small letters, wholly and after its first letter.
small AS MATERIALIZED (
    SELECT
        word,
        sum(count * (chunk = lower(chunk) OR contains(chunk, word))::INTEGER) AS wholly,
        sum(count * (chunk = lower(chunk) OR contains(chunk, word[2:]))::INTEGER) AS after_first
    FROM written
    GROUP BY word
),

-- Capitals often go without accents, as in Ecole, or in ΕΛΛΑΔΑ for Ελλάδα. So if the other word has a small letter
-- there, only the occurrences that lack the accent on a small letter count as `unexplained`.
weighed AS (
    SELECT barer.word, other, other_count, CASE
        WHEN barer.word[1] <> other[1] AND theirs.wholly > 0 THEN ours.wholly
        WHEN theirs.after_first > 0 THEN ours.after_first
        ELSE count
    END AS unexplained
    FROM barer
    LEFT JOIN small AS ours ON ours.word = barer.word
    LEFT JOIN small AS theirs ON theirs.word = other
)

-- A slip is far rarer than its word. Short words often have the same bare form by chance, so a short slip must also be
-- about as rare as slips usually are in this corpus. German Ware is thus no slip for wäre.
SELECT word, other
FROM weighed, usually
WHERE 30 * unexplained <= other_count AND (length(word) >= 7 OR unexplained <= 1 + 3 * lost * other_count);
