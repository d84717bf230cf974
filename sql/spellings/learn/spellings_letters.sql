-- The letters of the corpus.
-- Row: a letter or mark.
--   letter: the character
--   bare: its bare form; '' for a mark that may be left out
--   words: how many distinct words have it
--   is_stray: whether it is too rare to be the language's own, as a stress mark in Russian is
CREATE TEMP TABLE spellings_letters AS
WITH totals AS (
    SELECT count(*) AS all_words, sum(count) AS all_occurrences FROM spellings_words
)

-- A letter is stray only if it is rare both among distinct words and in running text. French ù is in few words, but one
-- of them is the frequent où.
SELECT letter, morph__bare(letter) AS bare, count(*) AS words, greatest(words / all_words, sum(count) / all_occurrences) < 1 / 2000 AS is_stray
FROM (SELECT unnest(list_distinct(string_split(word, ''))) AS letter, count FROM spellings_words), totals
GROUP BY letter, all_words, all_occurrences;
