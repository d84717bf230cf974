-- What is known of each word that is grouped.
-- Row: a word.
--   word_id: its rank by count, from 0
--   word: the word
--   letters: its letters
--   size: how many they are
--   count: occurrences
--   id: the id in `tokens` of its plainest spelling
--   cluster: its cluster
--   longer_at_end: how many words begin with it, if it is a core in `lexemes_cores`; otherwise 1
--   longer_at_start: likewise, how many end with it
--   initial_capital, inner_capital: as in `lexemes_capitals`
CREATE TEMP TABLE lexemes_forms AS
SELECT
    word_id,
    word,
    letters,
    size,
    words.count,
    words.id,
    cluster,
    coalesce(at_end.words, 1) AS longer_at_end,
    coalesce(at_start.words, 1) AS longer_at_start,
    initial_capital,
    inner_capital
FROM (SELECT *, morph__bare(letters) AS core FROM lexemes_words) AS words
LEFT JOIN (SELECT id, cluster FROM clusters_word_classes) USING (id)
LEFT JOIN lexemes_capitals USING (word_id)
LEFT JOIN (FROM lexemes_cores WHERE NOT at_start) AS at_end ON at_end.core = words.core
LEFT JOIN (FROM lexemes_cores WHERE at_start) AS at_start ON at_start.core = words.core
ORDER BY word_id;
