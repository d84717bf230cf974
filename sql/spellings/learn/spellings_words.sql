-- The spellings that are compared: the corpus words without their clitics, and the words that were given a lemma.
-- Row: a spelling.
--   word: the spelling
--   bare: its bare form
--   count: occurrences
--   is_given: whether it was given a lemma
--   rank: 1 for the most frequent
CREATE TEMP TABLE spellings_words AS
WITH hosts AS (
    SELECT host AS word, sum(count)::BIGINT AS count FROM lexemes_hosts GROUP BY host
)

SELECT
    word,
    morph__bare(word) AS bare,
    coalesce(hosts.count, 0) AS count,
    lemma IS NOT NULL AS is_given,
    row_number() OVER (ORDER BY hosts.count DESC NULLS LAST, word)::INTEGER AS rank
FROM hosts
FULL JOIN lexemes_given USING (word);
