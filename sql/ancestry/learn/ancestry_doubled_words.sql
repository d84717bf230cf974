-- The words that the corpus doubles with a hyphen, as Indonesian does in buku-buku. Empty if it has only a few.
-- Row: a word.
--   word: the word that is doubled
--   count: occurrences of the doubled form
CREATE TABLE ancestry_doubled_words AS
WITH hyphenated AS (
    SELECT tokens[place - 1] AS word, tokens[place + 1] AS second, sum(count)::BIGINT AS count
    FROM (SELECT tokens, count, unnest(range(2, len(tokens))) AS place FROM counts_chunks WHERE len(tokens) >= 3)
    WHERE tokens[place] IN ('-', '‐', '‑')
    GROUP BY ALL
)

SELECT word, count
FROM hyphenated
-- A single letter that is repeated after a hyphen is a stutter, as in I-I, and is not counted.
WHERE $insertions AND morph__is_word(word) AND morph__is_word(second) AND length(word) > 1
QUALIFY word = second AND sum((word = second)::INTEGER) OVER () >= greatest(
    $LEAST_INSERTION_WORDS,
    $LEAST_INSERTION_SHARE * least($RULE_WORDS, (SELECT count(*) FROM vocabulary)),
    $LEAST_DOUBLED_PAIRS * count(*) OVER ()
)
ORDER BY word;
