-- The morphs of the frequent words.
-- Row: a distinct morph.
--   id: its rank by count, from 1
--   morph: its letters
--   count: its occurrences in the corpus
--   words: how many distinct words have it
CREATE TABLE morph__lsv_morphs AS
WITH counted AS (
    SELECT morph, sum(count)::BIGINT AS count, count(DISTINCT word) AS words
    FROM (SELECT word, count, unnest(morphs) AS morph FROM morph__lsv_words JOIN vocabulary USING (word))
    GROUP BY morph
)

SELECT row_number() OVER (ORDER BY count DESC, morph)::INTEGER AS id, * FROM counted ORDER BY id;
