-- The corpus words with their stems, as the chains see both: backwards in a prefixing language.
-- Row: a corpus word.
--   word: the word
--   stem: its stem
--   written, written_stem: the two as they are written
--   count: occurrences
--   rank: 1 for the most frequent word; equal counts share their last rank, so a list without counts has no frequent word
--   id: its id in `tokens`
CREATE TEMP TABLE cuts_words AS
WITH stemmed AS (
    SELECT word, stem, stem AS written_stem, count, count(*) OVER (ORDER BY count DESC) AS rank, id
    FROM vocabulary
    JOIN morph__stems USING (word)
)

FROM morph__turned('stemmed');
