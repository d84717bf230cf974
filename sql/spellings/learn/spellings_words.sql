-- The spellings that are compared: the corpus words without their clitics.
-- Row: a spelling.
--   word: the spelling
--   bare: its bare form
--   count: occurrences
--   rank: 1 for the most frequent
CREATE TEMP TABLE spellings_words AS
SELECT word, morph__bare(word) AS bare, count, row_number() OVER (ORDER BY count DESC, word)::INTEGER AS rank
FROM (SELECT host AS word, sum(count)::BIGINT AS count FROM clitics_hosts GROUP BY host);
