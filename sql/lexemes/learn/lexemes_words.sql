-- The words that are grouped: the most frequent hosts.
-- Row: a word.
--   word_id: its rank by count, from 0; of two equal counts the shorter word comes first
--   word: the word, in its standard spelling
--   letters: the word with its syllable signs taken apart
--   size: how many letters those are
--   count: its occurrences, in any spelling and with or without clitics
--   id: the id in `tokens` of its plainest spelling
CREATE TEMP TABLE lexemes_words AS
WITH hosts AS (
    SELECT standard AS word, sum(count)::BIGINT AS count, arg_min(id, (host <> hosts.word, id)) AS id
    FROM clitics_hosts AS hosts
    JOIN spellings_standards AS spellings ON spellings.word = host
    GROUP BY standard
),

-- Very long strings are left out, since they are seldom words and have the most splits. The limit on the number of
-- words counts each spelling separately, so that a corpus with many spellings does not bring in more of its rare words.
frequent_spellings AS (
    SELECT word FROM spellings_words WHERE length(word) <= $LONGEST_FORM ORDER BY count DESC, length(word), word LIMIT $lexeme_words
)

SELECT
    (row_number() OVER (ORDER BY count DESC, length(word), word) - 1)::INTEGER AS word_id,
    word, morph__letters(word, syllables) AS letters, length(letters)::INTEGER AS size, count, id
FROM hosts, morph__syllables
WHERE word IN (SELECT standard FROM spellings_standards SEMI JOIN frequent_spellings USING (word))
ORDER BY word_id;
