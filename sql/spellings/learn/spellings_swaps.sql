-- The letters that the corpus uses interchangeably: most words with the one are also written with the other.
-- Row: a letter, such as Russian ё.
--   letter: the letter
--   read_as: the commoner letter that it is read as; '' for a mark that may be left out
--   share: the share of its frequent words that are also written with `read_as`
--   ratio: for such a word, the median of its count with `read_as` divided by its count with the letter
-- Example: FROM spellings_swaps
CREATE TABLE spellings_swaps AS
WITH candidates AS (
    SELECT letter, bare AS read_as FROM spellings_letters WHERE length(bare) <> 1
    UNION ALL
    SELECT rarer.letter, commoner.letter
    FROM spellings_letters AS rarer
    JOIN spellings_letters AS commoner ON commoner.bare = rarer.bare AND (commoner.words, commoner.letter) > (rarer.words, rarer.letter)
    WHERE length(rarer.bare) = 1
),

-- Words of under four letters are left out, since they often differ in one letter by chance.
holders AS (
    SELECT letter, word, count, rank, contains(word[:-2], letter) AS is_inside
    FROM (SELECT *, unnest(list_distinct(string_split(word, ''))) AS letter FROM spellings_words WHERE length(word) >= 4)
    SEMI JOIN candidates USING (letter)
),

-- A different last letter may be a different suffix, as in aime and aimé. So words that have the letter only at their
-- end count only if it seldom stands anywhere else.
witnesses AS (
    FROM (FROM holders QUALIFY is_inside OR avg(is_inside::INTEGER) OVER (PARTITION BY letter) < 0.2)
    QUALIFY row_number() OVER (PARTITION BY letter ORDER BY rank) <= 200
),

twins AS (
    SELECT letter, read_as, max(other_count) / witnesses.count AS ratio
    FROM witnesses
    JOIN candidates USING (letter)
    -- A twin is the same word written with `read_as`. One that has different neighbours is another word, and is left
    -- out.
    LEFT JOIN (FROM spellings_pairs ANTI JOIN (FROM spellings_mixing WHERE mixing < 0.7) USING (word, other)) AS pair
        ON pair.word = witnesses.word
        -- A writer who leaves out one vowel mark leaves out the others too, so any spelling without this mark is a
        -- twin.
        AND (other = replace(pair.word, letter, read_as) OR (read_as = '' AND NOT contains(other, letter)))
    GROUP BY letter, read_as, witnesses.word, witnesses.count
),

-- A twin that is over fifty times rarer is a mere slip, and does not count. The share is divided by four more words
-- than there are, so that a letter with only a few words cannot pass.
judged AS (
    SELECT letter, read_as, round(count(*) FILTER (ratio >= 1 / 50) / (count(*) + 4), 2) AS share, round(median(ratio), 2) AS ratio
    FROM twins
    GROUP BY letter, read_as
)

-- The limit of a half keeps out German umlauts, which make different words and forms, and reach a share of a third.
FROM judged
WHERE share >= 0.5
QUALIFY row_number() OVER (PARTITION BY letter ORDER BY share DESC, read_as) = 1
ORDER BY letter;
