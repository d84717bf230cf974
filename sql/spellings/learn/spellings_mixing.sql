-- How far two spellings have the same neighbours, as école and ecole do, but sur and sûr do not. It takes two
-- occurrences beside the same neighbour, counts how often they differ in spelling, and divides that by what chance
-- would give. Empty for a word list.
-- Row: two spellings with one bare form, in each order.
--   word: one spelling
--   other: the other
--   mixing: near 1 for one word, and near 0 for two that share no neighbour; raised by its sampling error
CREATE TEMP TABLE spellings_mixing AS
WITH tested AS MATERIALIZED (
    SELECT word, other, count / (count + other_count) AS share FROM spellings_pairs WHERE least(count, other_count) > 1
),

members AS MATERIALIZED (
    SELECT id, host AS word FROM clitics_hosts WHERE host IN (SELECT word FROM tested)
),

beside AS MATERIALIZED (
    SELECT word, 'after' AS side, right_id AS id, count FROM counts_token_pairs JOIN members ON id = left_id
    UNION ALL
    SELECT word, 'before', left_id, count FROM counts_token_pairs JOIN members ON id = right_id
),

-- Neighbours are compared by their bare forms, because a text that leaves out a word's accents leaves out theirs too.
contexts AS MATERIALIZED (
    SELECT word, bare, side, neighbour, sum(beside.count)::DOUBLE AS count
    FROM beside
    JOIN spellings_words USING (word)
    JOIN (SELECT id, morph__bare(word) AS neighbour FROM counts_tokens SEMI JOIN beside USING (id)) USING (id)
    GROUP BY word, bare, side, neighbour
),

-- An occurrence counts only if its neighbour comes again, beside the same spelling or beside the other.
repeated AS MATERIALIZED (
    SELECT word, sum(CASE WHEN count > 1 THEN count ELSE 0 END) AS occurrences FROM contexts GROUP BY word
),

shared AS (
    SELECT
        ours.word,
        theirs.word AS other,
        sum(ours.count * theirs.count / (ours.count + theirs.count - 1)) AS observed,
        sum((ours.count = 1)::INTEGER + (theirs.count = 1)::INTEGER) AS occurrences
    FROM contexts AS ours
    JOIN contexts AS theirs USING (bare, side, neighbour)
    WHERE ours.word <> theirs.word
    GROUP BY ours.word, theirs.word
),

measured AS (
    SELECT
        tested.word,
        tested.other,
        coalesce(observed, 0) AS observed,
        (ours.occurrences + theirs.occurrences + coalesce(shared.occurrences, 0)) * share * (1 - share) AS expected
    FROM tested
    JOIN repeated AS ours ON ours.word = tested.word
    JOIN repeated AS theirs ON theirs.word = tested.other
    LEFT JOIN shared ON shared.word = tested.word AND shared.other = tested.other
)

SELECT word, other, round(observed / expected + 1 / sqrt(expected), 3) AS mixing FROM measured WHERE expected > 0;
