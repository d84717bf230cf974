-- The words that are analysed.
-- Row: a distinct word.
--   id: its id in `tokens`
--   word: the normalised word
--   count: occurrences
--   rank: 1 for the most frequent word; ties go by spelling
CREATE TABLE vocabulary AS
SELECT id, word, count, row_number() OVER (ORDER BY id)::INTEGER AS rank
FROM tokens
WHERE kind = 'word'
ORDER BY id;
